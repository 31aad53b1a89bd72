package pages

func webhookPage(s *stage) page {
	r := s.AddReceiver()
	s.Publish(1, r)
	s.Idle()
	return s.admin.get("/admin/webhooks/" + r.ID)
}

var webhookScenes = map[string]scene{
	"/admin/webhooks/new": func(s *stage) filled {
		return s.admin.get("/admin/webhooks/new").fill("/new", "url", s.AddReceiver().URL)
	},
	"/admin/webhooks/:id": func(s *stage) filled {
		id := s.AddReceiver().ID
		return s.admin.get("/admin/webhooks/"+id).fill(id, "events", "user.*")
	},
	"/admin/webhooks/:id/rotate-secret": at(webhookPage, "/rotate-secret"),
	"/admin/webhooks/:id/test":          at(webhookPage, "/test"),
	"/admin/webhooks/:id/delete":        at(webhookPage, "/delete"),
	"/admin/webhooks/:id/replay": func(s *stage) filled {
		return s.admin.get("/admin/webhooks/" + s.AddReceiver().ID).fill("/replay")
	},
	"/admin/webhooks/:id/deliveries/:delivery/replay": at(webhookPage, "/replay"),
}
