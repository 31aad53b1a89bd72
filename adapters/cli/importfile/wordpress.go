package importfile

import "github.com/foyer-project/foyer/application/importexport"

// wordpress reads the table wp_users.
var wordpress = &source{
	name: "wordpress", title: "WordPress", read: readWordPress, made: func(r *record) bool { return r.has("userpass", "usernicename") },
}

func readWordPress(r *record) {
	r.identify("id")
	r.readBareMD5()
	// WordPress leaves it at 0. Plugins use other numbers for spammers and for accounts that await activation.
	if status := r.take("userstatus").value; status != "" && status != "0" {
		r.Values[importexport.Disabled] = "true"
	}
}
