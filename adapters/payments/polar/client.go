package polar

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	// APIVersion is named in each request, so that answers keep their shape.
	APIVersion = "2026-10"

	maxAnswer = 16 << 20
	// maxPage is the most that Polar lists at once.
	maxPage = "100"
)

// page is the first page of a list.
type page[T any] struct {
	Items      []T `json:"items"`
	Pagination struct {
		Total int `json:"total_count"`
	} `json:"pagination"`
}

func list[T any](ctx context.Context, g *Gateway, path string, query url.Values) (page[T], error) {
	return read[page[T]](ctx, g, path+"?"+query.Encode())
}

// byID reads one of a collection.
func byID[T any](ctx context.Context, g *Gateway, collection, id string) (found T, err error) {
	if !isID(id) {
		return found, fault.ErrNotFound
	}
	return read[T](ctx, g, collection+id)
}

// isID keeps what cannot be Polar's out of paths and filters. Polar would call it malformed, not
// unknown, and would take an empty filter for none.
func isID(id string) bool {
	parsed, err := uuid.Parse(id)
	return err == nil && len(id) == 36 && parsed.Version() == 4
}

// read tries once more after a failure of the network or the server. Writes are never repeated,
// since Polar takes no idempotency key.
func read[T any](ctx context.Context, g *Gateway, path string) (T, error) {
	found, err := call[T](ctx, g, http.MethodGet, path, nil)
	if status := refusalIn(err).status; err != nil && ctx.Err() == nil && (status == 0 || status >= http.StatusInternalServerError) {
		return call[T](ctx, g, http.MethodGet, path, nil)
	}
	return found, err
}

// call makes one request, whose body may be nil. Its error is a fault, in which refusalIn finds
// Polar's own words.
func call[T any](ctx context.Context, g *Gateway, method, path string, body any) (answer T, err error) {
	var sent []byte
	if body != nil {
		if sent, err = json.Marshal(body); err != nil {
			return answer, err
		}
	}
	raw, err := g.send(ctx, method, path, APIVersion, sent)
	if refused := refusalIn(err); refused.status == http.StatusNotFound && refused.name == "" {
		// This is Polar's answer for a retired API version, given before it does anything. Retry with its current version rather than stop
		// selling.
		if raw, err = g.send(ctx, method, path, "", sent); err == nil {
			g.warnOfVersion.Do(func() {
				g.config.Logger.WarnContext(ctx, "Polar has retired the API version that Foyer was written for; upgrade Foyer", "version", APIVersion)
			})
		}
	}
	if err != nil {
		return answer, err
	}
	if err := json.Unmarshal(raw, &answer); err != nil {
		return answer, unavailable(fmt.Errorf("the answer of Polar is unreadable: %w", err))
	}
	return answer, nil
}

func (g *Gateway) send(ctx context.Context, method, path, version string, body []byte) ([]byte, error) {
	if wait := g.pauseLeft(); wait > 0 {
		return nil, tooMany(wait)
	}
	request, err := http.NewRequestWithContext(ctx, method, g.config.APIURL+path, bytes.NewReader(body))
	if err != nil {
		return nil, unavailable(err)
	}
	request.Header.Set("Authorization", "Bearer "+g.config.AccessToken)
	request.Header.Set("Content-Type", "application/json")
	if version != "" {
		request.Header.Set("Polar-Version", version)
	}
	response, err := g.client.Do(request)
	if err != nil {
		return nil, unavailable(err)
	}
	defer response.Body.Close()
	raw, err := io.ReadAll(io.LimitReader(response.Body, maxAnswer))
	switch {
	case err != nil:
		return nil, unavailable(err)
	case response.StatusCode == http.StatusTooManyRequests:
		return nil, tooMany(g.pause(response.Header.Get("Retry-After")))
	case response.StatusCode >= http.StatusMultipleChoices:
		return nil, translate(parseRefusal(response.StatusCode, raw))
	}
	return raw, nil
}

// refusal is an answer that is no success.
type refusal struct {
	status int
	// name is Polar's for the error, such as ResourceNotFound.
	name   string
	detail string
	// fields are those of the request that were wrong.
	fields []string
}

func parseRefusal(status int, body []byte) *refusal {
	var answer struct {
		Error  string          `json:"error"`
		Detail json.RawMessage `json:"detail"`
	}
	var problems []struct {
		Location []json.RawMessage `json:"loc"`
		Message  string            `json:"msg"`
	}
	// A proxy's page is no JSON, and the detail is either a sentence or a list.
	_ = json.Unmarshal(body, &answer)
	r := &refusal{status: status, name: answer.Error}
	_, _ = json.Unmarshal(answer.Detail, &r.detail), json.Unmarshal(answer.Detail, &problems)
	for _, problem := range problems {
		field := ""
		if n := len(problem.Location); n > 0 {
			field = strings.Trim(string(problem.Location[n-1]), `"`)
		}
		r.fields = append(r.fields, field)
		r.detail = strings.TrimSpace(r.detail + " " + field + ": " + problem.Message)
	}
	return r
}

// refusalIn is empty where Polar did not answer.
func refusalIn(err error) *refusal {
	r, _ := errors.AsType[*refusal](err)
	return cmp.Or(r, &refusal{})
}

func (r *refusal) about(field string) bool { return slices.Contains(r.fields, field) }

func (r *refusal) lacksScope() bool { return r.name == "insufficient_scope" }

func (r *refusal) Error() string {
	switch {
	case r.status == http.StatusUnauthorized:
		return "the access token was refused by Polar"
	case r.lacksScope():
		return "the access token lacks a scope at Polar"
	}
	return strings.TrimSpace(fmt.Sprintf("status %d from Polar: %s", r.status, cmp.Or(r.detail, r.name)))
}

// Is makes a refusal of this one request a ports.ErrRefused. A wrong token, a rate limit and a
// subscription that is locked for a moment are outages.
func (r *refusal) Is(target error) bool {
	return target == ports.ErrRefused && slices.Contains([]int{
		http.StatusBadRequest, http.StatusPaymentRequired, http.StatusForbidden, http.StatusGone, http.StatusUnprocessableEntity,
	}, r.status)
}

// translate treats only Polar's explicit "no such object" error as not found. A bare 404 may come from a proxy or a wrong base URL,
// and must not make a subscription look deleted.
func translate(r *refusal) error {
	if r.status == http.StatusNotFound && r.name == "ResourceNotFound" {
		return fault.ErrNotFound.Because(r)
	}
	return unavailable(r)
}

func unavailable(cause error) error { return fault.Unavailable("The payment provider", cause) }
