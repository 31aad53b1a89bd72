package web

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
)

// settleTimeout bounds the write that follows a form, which must happen even where the request has run out of time.
const settleTimeout = 4 * time.Second

var (
	// errAnswered ends a request that was given the answer of an earlier one.
	errAnswered    = errors.New("the form was answered before")
	errAlreadySent = fault.New(fault.KindConflict, "FORM_ALREADY_SENT",
		"This form was sent before, so nothing was done this time. A key or codes that it made cannot be shown again.")
)

// answer is what a form was answered with, kept for its repeats.
type answer struct {
	Status                int
	Location, ContentType string
	SetCookies            []string
	Body                  []byte
	// SessionID and Held are the session and the page cookie with which the form was sent.
	SessionID, Held string
	// Given is the page cookie that the answer set. It is nil where it set none, and empty where it cleared it.
	Given *string
}

// formID names a form as it was filled in. The nonce in it is stored nowhere, so the digest gives no password away.
func (v *Request) formID() string {
	if v.token.nonce == "" {
		return ""
	}
	digest := sha256.New()
	// Writing to a hash cannot fail.
	_, _ = fmt.Fprintf(digest, "%q %q %q %x", v.Caller.DeviceID, v.HTTP.OriginalURL(), v.Frame.Sent.Values.Encode(), sha256.Sum256(v.file))
	return base64.RawURLEncoding.EncodeToString(digest.Sum(nil))
}

// once lets the first request with a form act. A refusal, a failure or a download is not remembered.
func (r Route) once(v *Request, act Handler) error {
	if r.audience != Anybody && v.token.expired(v.Frame.Now) {
		return errFormExpired
	}
	if v.sentID == "" {
		return act(v)
	}
	if err := r.claim(v); err != nil {
		return err
	}
	var kept []byte
	defer func() { v.settleClaim(kept) }()
	err := act(v)
	if response := v.HTTP.Response(); err == nil && response.StatusCode() < fiber.StatusBadRequest && !response.IsBodyStream() {
		kept, err = json.Marshal(v.answer())
	}
	return err
}

func (r Route) claim(v *Request) (err error) {
	for forms := v.core.forms; ; {
		var first bool
		if r.audience == Anybody {
			first, err = forms.ClaimOpen(v.Ctx, v.sentID, v.Caller.IP)
		} else {
			first, err = forms.Claim(v.Ctx, v.sentID)
		}
		if first || err != nil {
			return err
		}
		sent, err := v.repeatAnswer()
		switch {
		case err != nil:
			return err
		case sent && r.audience != Anybody:
			return errAlreadySent
		case sent:
			// The browser has signed in or out since, so the same sign-in form is a new options.
			if err := forms.Release(v.Ctx, v.sentID); err != nil {
				return err
			}
		}
	}
}

// settleClaim does not fail the request, whose answer may hold the only copy of a secret.
func (v *Request) settleClaim(kept []byte) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(v.Ctx), settleTimeout)
	defer cancel()
	var err error
	if kept == nil {
		err = v.core.forms.Release(ctx, v.sentID)
	} else {
		err = v.core.forms.Keep(ctx, v.sentID, kept)
	}
	if err != nil {
		v.core.log.ErrorContext(ctx, "the outcome of a form was not stored, so a repeat of it will be refused", "error", err)
	}
}

func (v *Request) answer() answer {
	response, cookie := v.HTTP.Response(), v.core.server.PageCookie(v.Caller.Realm)
	a := answer{
		Status: response.StatusCode(), Location: string(response.Header.Peek(fiber.HeaderLocation)),
		ContentType: string(response.Header.ContentType()), Body: response.Body(), SessionID: v.sentBy, Held: cookie.Read(v.HTTP),
	}
	response.Header.VisitAllCookie(func(_, line []byte) {
		a.SetCookies = append(a.SetCookies, string(line))
		// A cookie's twins are cleared in the same answer that sets it.
		if set, err := http.ParseSetCookie(string(line)); err == nil && set.Name == cookie.Name && (a.Given == nil || set.Value != "") {
			a.Given = &set.Value
		}
	})
	return a
}

// repeatAnswer reports whether the form was sent before. It returns errAnswered where it has given the first answer again.
func (v *Request) repeatAnswer() (sent bool, err error) {
	if v.sentID == "" {
		return false, nil
	}
	kept, sent, err := v.core.forms.Earlier(v.Ctx, v.sentID)
	if kept == nil || err != nil {
		return sent, err
	}
	var first answer
	if err := json.Unmarshal(kept, &first); err != nil {
		return true, err
	}
	if due, err := v.isDue(first); !due || err != nil {
		return true, err
	}
	response := v.HTTP.Status(first.Status).Response()
	response.Header.SetContentType(first.ContentType)
	response.SetBody(first.Body)
	if first.Location != "" {
		v.HTTP.Location(first.Location)
	}
	arrived := first.Given != nil && *first.Given != first.Held && slices.Contains(v.Credential().Cookies, *first.Given)
	for _, line := range first.SetCookies {
		// A browser that got the session may have refreshed it since, and an old refresh token would look like theft.
		if set, err := http.ParseSetCookie(line); err == nil && (!arrived || set.Name == v.noticeCookie().Name) {
			response.Header.Add(fiber.HeaderSetCookie, line)
		}
	}
	return true, errAnswered
}

// isDue reports whether this request may see the first answer. That takes the same session, still alive, so that
// nobody at a shared computer gets a secret with the Back button. A form that replaced or ended the session is the
// exception: the browser drops the first answer at a second click, and still holds the old cookie.
func (v *Request) isDue(first answer) (bool, error) {
	if first.Given == nil {
		return v.sentBy == first.SessionID, nil
	}
	if held := v.core.server.PageCookie(v.Caller.Realm).Read(v.HTTP); held != first.Held && held != *first.Given {
		return false, nil
	}
	if *first.Given == "" {
		return true, nil
	}
	_, err := v.core.gate.Identify(v.Ctx, v.Caller, access.Credential{Cookies: []string{*first.Given}})
	if errors.Is(err, fault.ErrUnauthorized) {
		return false, nil
	}
	return err == nil, err
}
