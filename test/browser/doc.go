// Package browser holds the journeys that run in headless Chromium. What needs no browser is in
// the folder pages.
package browser
