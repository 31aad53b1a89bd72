package importfile

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/foyer-project/foyer/application/importexport"
)

type values = map[importexport.Column]string

func read(file string) (rows []importexport.Row, err error) {
	reader, err := NewReader(Users(), Settings{})
	if err != nil {
		return nil, err
	}
	for row, err := range reader.Rows(strings.NewReader(file)) {
		if err != nil {
			return rows, err
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func valuesOf(t *testing.T, file string) (all []values) {
	t.Helper()
	rows, err := read(file)
	require.NoError(t, err)
	for _, row := range rows {
		require.Empty(t, row.Problem)
		all = append(all, row.Values)
	}
	return all
}

func TestFilesAsPeopleSaveThemReadLikeACleanOne(t *testing.T) {
	const clean = "email,first_name,org\na@example.com,Zoë,\"Café, “Bar”\"\nb@example.com,Null,\n"
	const lines = `{"email": "a@example.com", "firstName": "Zoë", "org": "Café, “Bar”"}` + "\n" +
		`{"email": "b@example.com", "firstName": "Null", "org": null}`
	list := "[" + strings.Replace(lines, "\n", ",\n", 1) + "]"
	in := func(e encoding.Encoding, text string) string {
		encoded, err := e.NewEncoder().String(text)
		require.NoError(t, err)
		return encoded
	}
	for name, file := range map[string]string{
		"clean":               clean,
		"byte-order mark":     "\ufeff" + clean,
		"UTF-16":              in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), clean),
		"Windows lines":       strings.ReplaceAll(clean, "\n", "\r\n"),
		"old Mac lines":       strings.ReplaceAll(clean, "\n", "\r"),
		"semicolons":          "sep=;\nemail;first_name;org\na@example.com;Zoë;Café, “Bar”\nb@example.com;Null;",
		"tabs":                "email\tfirst_name\torg\na@example.com\tZoë\tCafé, “Bar”\nb@example.com\tNull\tNULL",
		"header case":         strings.Replace(clean, "email,first_name,org", " E-Mail , First Name,ORG", 1),
		"blank rows":          "\n" + strings.ReplaceAll(clean, "\n", "\n,,\n \n"),
		"title":               "Our \"users\", by email\nEmail\n\n" + clean,
		"joined files":        strings.Replace(clean, "b@", "email,first_name,org\nb@", 1),
		"Markdown fence":      "```csv\n" + clean + "```\n",
		"JSON Lines":          "\ufeff" + lines + "\r\n\r\n",
		"JSON":                list,
		"JSON in UTF-16":      in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), list),
		"wrapped JSON":        `{"users": ` + list + `, "total": 2}`,
		"spread JSON objects": strings.ReplaceAll(lines, "{", "{\n  "),
	} {
		t.Run(name, func(t *testing.T) {
			assert.Equal(t, []values{
				{"email": "a@example.com", "first_name": "Zoë", "org": "Café, “Bar”"}, {"email": "b@example.com", "first_name": "Null", "org": ""},
			}, valuesOf(t, file))
		})
	}
}

func TestAFileInAnotherEncodingIsReadOnceThatIsNamed(t *testing.T) {
	for name, saved := range map[string]struct {
		as   encoding.Encoding
		name string
	}{
		"Windows-1252": {charmap.Windows1252, "Zoë"}, "cp1250": {charmap.Windows1250, "Łucja"}, "shift_jis": {japanese.ShiftJIS, "山田"},
		"utf-16be": {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "Zoë"},
	} {
		file, err := saved.as.NewEncoder().String("email,first_name\na@example.com," + saved.name)
		require.NoError(t, err)
		_, err = read(file)
		assert.ErrorContains(t, err, "UTF-8", "%s is not guessed at", name)

		reader, err := NewReader(Users(), Settings{Encoding: name})
		require.NoError(t, err)
		var names []string
		for row, err := range reader.Rows(strings.NewReader(file)) {
			require.NoError(t, err)
			names = append(names, row.Values[importexport.FirstName])
		}
		assert.Equal(t, []string{saved.name}, names)
	}
	_, err := NewReader(Users(), Settings{Encoding: "excel"})
	assert.ErrorContains(t, err, `there is no encoding "excel"`)
}

func TestAuth0sApostrophesAndIdentifiersAreRead(t *testing.T) {
	assert.Equal(t,
		[]values{{"email": "a@example.com", "external_id": "auth0|1", "first_name": "A", "email_verified": "true", "disabled": "true"}},
		valuesOf(t, "user_id,email,given_name,email_verified,blocked\n\"'auth0|1\",\"'a@example.com\",\"'A\",true,true\n"))
	assert.Equal(t,
		[]values{{"email": "b@example.com", "email_verified": "false", "password_hash": "$argon2id$x"}},
		valuesOf(t,
			`{"identifiers":[{"type":"email","value":"b@example.com","verified":false}],"custom_password_hash":{"hash":{"value":"$argon2id$x"}}}`))
}

func TestAnUnreadableRecordIsNamedByItsLineAndSpoilsNoOther(t *testing.T) {
	const good = `{"email": "a@example.com"}`
	for file, line := range map[string]int{
		"Title\nemail,first_name\n\nb@example.com,A,surplus\na@example.com,A": 4,
		"email,first_name\nb@example.com,A\"B\na@example.com,A":               2,
		"\n{\"email\": broken\n" + good:                                       2,
		"[\n\n  42,\n" + good + "]":                                           3,
	} {
		rows, err := read(file)
		require.NoError(t, err, file)
		require.Len(t, rows, 2, file)
		assert.Equal(t, line, rows[0].Line, file)
		assert.NotEmpty(t, rows[0].Problem, file)
		assert.Equal(t, line+1, rows[1].Line, file)
		assert.Equal(t, "a@example.com", rows[1].Values[importexport.Email], file)
	}
}

func TestAFileThatCannotBeTrustedIsRefusedWhole(t *testing.T) {
	for file, want := range map[string]string{
		"":                                     `no header line with the column "email"`,
		"name,city\nA,B":                       `no header line with the column "email"`,
		"email,Email\na,b":                     `line 1: the column "email" stands twice`,
		"// our users\n[\n{\"email\": \"a\"}]": "line 2: JSON begins here",
		"email\na\x00b":                        "line 2: there is a NUL byte",
		"email,name\na,Zoë\nb,Ren\xe9":         "line 3: the text is not UTF-8; save the file as UTF-8, or name its encoding",
		"email,name\na,\xc8\xe2\xe0\xed":       "line 2: the text is not UTF-8",
		"email,name\na,\x8eR\x93c\x90m":        "line 2: the text is not UTF-8",
		"PK\x03\x04\x14\x00\x00":               "not a text file",
		"email,org\na@example.com,\"Open\nb@example.com,B\n": "line 2: a quote is opened",
		"[{\"email\": \"a\"},\n{\"email\": \"b":              "line 2: the JSON",
		"[{\"email\": \"a\"}":                                "line 1: the JSON",
		"[]\n[{\"email\": \"a\"}]":                           "more follows",
	} {
		_, err := read(file)
		assert.ErrorContains(t, err, want, file)
	}
}

func FuzzAnyFileGivesRowsInOrderOrAnError(f *testing.F) {
	for _, seed := range []string{
		"email;org\na;b\n", "\xff\xfee\x00m\x00", `[{"email":{"a":"{}"}},1]`, "{\"email\":1}\n{", `{"users":[`, "email\n\"\n",
		`{"realm":"a","users":[{"credentials":[{"type":"otp"}]}]}`, `[{"model":"a.user","fields":{}}]`, "1,a@b,true" + strings.Repeat(",", 26),
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, file string) {
		rows, _ := read(file)
		last := 1
		for _, row := range rows {
			require.GreaterOrEqual(t, row.Line, last)
			last = row.Line
		}
	})
}

func FuzzWhatIsWrittenReadsBack(f *testing.F) {
	for _, seed := range []string{"=1+1", "'=1", "'t", "a;b|c\td", `"`, "{x}"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, name string) {
		// Stored names are tidy lines of UTF-8.
		if name = clean(strings.ToValidUTF8(name, "")); strings.ContainsAny(name, "\r\n\x00") {
			return
		}
		want := values{importexport.Email: "a@example.com", importexport.FirstName: name}
		columns, export := []importexport.Column{importexport.Email, importexport.FirstName}, func(write importexport.Write) error {
			return write(want)
		}
		var asCSV, asJSON bytes.Buffer
		require.NoError(t, WriteCSV(&asCSV, columns, export))
		require.NoError(t, WriteJSON(&asJSON, columns, export))
		assert.Equal(t, []values{want}, valuesOf(t, asCSV.String()))
		assert.Equal(t, []values{want}, valuesOf(t, asJSON.String()))
	})
}
