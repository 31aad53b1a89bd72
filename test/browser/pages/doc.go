// Package pages tests the pages over plain HTTP, so it runs where there is no browser.
package pages
