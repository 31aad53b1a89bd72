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

// answer is a form's response, stored for its repeats.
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
func (r *Request) formID() string {
	if r.token.nonce == "" {
		return ""
	}
	digest := sha256.New()
	// Writing to a hash cannot fail.
	_, _ = fmt.Fprintf(digest, "%q %q %q %x", r.Caller.DeviceID, r.HTTP.OriginalURL(), r.Frame.Sent.Values.Encode(), sha256.Sum256(r.file))
	return base64.RawURLEncoding.EncodeToString(digest.Sum(nil))
}

// once runs the handler only for a form's first submission. Errors and downloads are not remembered.
func (r Route) once(req *Request, act Handler) error {
	if r.audience != Anybody && req.token.expired(req.Frame.Now) {
		return errFormExpired
	}
	if req.sentID == "" {
		return act(req)
	}
	if err := r.claim(req); err != nil {
		return err
	}
	var kept []byte
	defer func() { req.settleClaim(kept) }()
	err := act(req)
	if response := req.HTTP.Response(); err == nil && response.StatusCode() < fiber.StatusBadRequest && !response.IsBodyStream() {
		kept, err = json.Marshal(req.answer())
	}
	return err
}

func (r Route) claim(req *Request) (err error) {
	for forms := req.core.forms; ; {
		var first bool
		if r.audience == Anybody {
			first, err = forms.ClaimOpen(req.Ctx, req.sentID, req.Caller.IP)
		} else {
			first, err = forms.Claim(req.Ctx, req.sentID)
		}
		if first || err != nil {
			return err
		}
		sent, err := req.repeatAnswer()
		switch {
		case err != nil:
			return err
		case sent && r.audience != Anybody:
			return errAlreadySent
		case sent:
			// The browser has logged in or out since, so the same login form is a new attempt.
			if err := forms.Release(req.Ctx, req.sentID); err != nil {
				return err
			}
		}
	}
}

// settleClaim does not fail the request, whose answer may hold the only copy of a secret.
func (r *Request) settleClaim(kept []byte) {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(r.Ctx), settleTimeout)
	defer cancel()
	var err error
	if kept == nil {
		err = r.core.forms.Release(ctx, r.sentID)
	} else {
		err = r.core.forms.Keep(ctx, r.sentID, kept)
	}
	if err != nil {
		r.core.log.ErrorContext(ctx, "the outcome of a form was not stored, so a repeat of it will be refused", "error", err)
	}
}

func (r *Request) answer() answer {
	response, cookie := r.HTTP.Response(), r.core.server.PageCookie(r.Caller.Realm)
	a := answer{
		Status: response.StatusCode(), Location: string(response.Header.Peek(fiber.HeaderLocation)),
		ContentType: string(response.Header.ContentType()), Body: response.Body(), SessionID: r.sentBy, Held: cookie.Read(r.HTTP),
	}
	response.Header.VisitAllCookie(func(_, line []byte) {
		a.SetCookies = append(a.SetCookies, string(line))
		// The response that sets a cookie also clears its duplicates. Ignore those.
		if set, err := http.ParseSetCookie(string(line)); err == nil && set.Name == cookie.Name && (a.Given == nil || set.Value != "") {
			a.Given = &set.Value
		}
	})
	return a
}

// repeatAnswer reports whether the form was sent before. It returns errAnswered where it has given the first answer again.
func (r *Request) repeatAnswer() (sent bool, err error) {
	if r.sentID == "" {
		return false, nil
	}
	kept, sent, err := r.core.forms.Earlier(r.Ctx, r.sentID)
	if kept == nil || err != nil {
		return sent, err
	}
	var first answer
	if err := json.Unmarshal(kept, &first); err != nil {
		return true, err
	}
	if due, err := r.maySeeAnswer(first); !due || err != nil {
		return true, err
	}
	response := r.HTTP.Status(first.Status).Response()
	response.Header.SetContentType(first.ContentType)
	response.SetBody(first.Body)
	if first.Location != "" {
		r.HTTP.Location(first.Location)
	}
	arrived := first.Given != nil && *first.Given != first.Held && slices.Contains(r.Credential().Cookies, *first.Given)
	for _, line := range first.SetCookies {
		// A browser that got the session may have refreshed it since, and an old refresh token would look like theft.
		if set, err := http.ParseSetCookie(line); err == nil && (!arrived || set.Name == r.noticeCookie().Name) {
			response.Header.Add(fiber.HeaderSetCookie, line)
		}
	}
	return true, errAnswered
}

// maySeeAnswer reports whether this request may see the first response. That needs the same, live session, so that the Back button on a
// shared computer reveals no secret. The exception is a form that replaced or ended the session: on a double click the browser drops
// the first response, and still has the old cookie.
func (r *Request) maySeeAnswer(first answer) (bool, error) {
	if first.Given == nil {
		return r.sentBy == first.SessionID, nil
	}
	if held := r.core.server.PageCookie(r.Caller.Realm).Read(r.HTTP); held != first.Held && held != *first.Given {
		return false, nil
	}
	if *first.Given == "" {
		return true, nil
	}
	_, err := r.core.gate.Identify(r.Ctx, r.Caller, access.Credential{Cookies: []string{*first.Given}})
	if errors.Is(err, fault.ErrUnauthorized) {
		return false, nil
	}
	return err == nil, err
}
