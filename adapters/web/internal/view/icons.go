package view

import (
	"fmt"
	"html/template"
)

// icons are strokes on a grid of 24.
var icons = map[string]string{
	"alert":    "M12 3.5 2.5 20h19zM12 10v4.5M12 17.2v.1",
	"apps":     "M4 4h6.5v6.5H4zM13.5 4H20v6.5h-6.5zM4 13.5h6.5V20H4zM16.75 13.5V20M13.5 16.75H20",
	"arrow":    "M4.5 12h15M13.5 6l6 6-6 6",
	"back":     "M19.5 12h-15M10.5 6l-6 6 6 6",
	"building": "M5 21V4h10v17M15 10h4v11M3 21h18M8.5 8h3M8.5 12h3M8.5 16h3",
	"card":     "M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2zM3 10h18M7 15h3",
	"chart":    "M4 4v16h16M9 16v-4M13.5 16V8M18 16v-6",
	"check":    "M5 12.5l4.5 4.5L19 7.5",
	"clock":    "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7.5V12l3 2",
	"device":   "M5 5h14v11H5zM2.5 19.5h19",
	"download": "M12 4v11M7.5 10.5 12 15l4.5-4.5M5 20h14",
	"external": "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
	"globe":    "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c5 5 5 13 0 18-5-5-5-13 0-18z",
	"home":     "M4 10.5 12 4l8 6.5V20h-5.5v-6h-5v6H4z",
	"key":      "M8 11a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM11.3 12.3 20 3.5M16.5 7l3 3",
	"leave":    "M10 4H5v16h5M10 12h11M16.5 7.5 21 12l-4.5 4.5",
	"list":     "M9 6h11M9 12h11M9 18h11M4.5 6h.1M4.5 12h.1M4.5 18h.1",
	"lock":     "M5 11h14v9.5H5zM8 11V7.5a4 4 0 0 1 8 0V11",
	"mail":     "M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2zM3.5 7.5 12 13l8.5-5.5",
	"menu":     "M4 7h16M4 12h16M4 17h16",
	"phone":    "M9 3h6a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM11 17.5h2",
	"plus":     "M12 5v14M5 12h14",
	"send":     "M20 4 10.5 13.5M20 4l-6 16-3.5-6.5L4 10z",
	"retry":    "M19.5 12a7.5 7.5 0 1 1-2.5-5.6L20 9M20 4v5h-5",
	"search":   "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.3 15.3 20 20",
	"shield":   "M12 3 4.5 6v6c0 4.3 3 7.3 7.5 9 4.5-1.7 7.5-4.7 7.5-9V6zM9 12l2.2 2.2L15 10",
	"store":    "M5.5 8h13l1 12.5h-15zM9 11V6.5a3 3 0 0 1 6 0V11",
	"switch":   "M8 9.5l4-4 4 4M8 14.5l4 4 4-4",
	"user":     "M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20.5c1-3.6 3.8-5 7.5-5s6.5 1.4 7.5 5",
	"users": "M9.5 5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7zM3 20c.7-3.2 3-4.7 6.5-4.7S15.3 16.8 16 20M16 5.3a3.5 3.5 0 0 1 0 6.4M18.5 " +
		"15.7c1.4.8 2.2 2.2 2.6 4.3",
}

func icon(name string) (template.HTML, error) {
	strokes, ok := icons[name]
	if !ok {
		return "", fmt.Errorf("there is no icon %q", name)
	}
	return template.HTML(`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="` + strokes + `"/></svg>`), nil
}
