package fake

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/stretchr/testify/require"
)

// Mail is a message as its reader sees it: decoded, with plain line ends.
type Mail struct {
	From    string
	To      string
	Subject string
	Text    string
	HTML    string
	// ID is the Message-ID or the idempotency key, whichever the transport has.
	ID string
}

var (
	linkPattern = regexp.MustCompile(`https?://[^\s<>"]+`)
	codePattern = regexp.MustCompile(`(?m)(?:^|\s)(\d{6})(?:[\s.]|$)`)
)

// Link returns the first link in the text that contains part, or "".
func (m Mail) Link(part string) string {
	for _, link := range linkPattern.FindAllString(m.Text, -1) {
		if strings.Contains(link, part) {
			return link
		}
	}
	return ""
}

// Code returns the first six-digit code in the text, or "".
func (m Mail) Code() string {
	if match := codePattern.FindStringSubmatch(m.Text); match != nil {
		return match[1]
	}
	return ""
}

// Inbox collects what a fake mail provider accepted. Its zero value is ready.
type Inbox struct {
	mu       sync.Mutex
	messages []Mail
	awaited  map[int]bool
	rejected map[string]bool
}

// Add records a delivery.
func (in *Inbox) Add(mail Mail) {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.messages = append(in.messages, mail)
}

// Messages returns every delivery, oldest first.
func (in *Inbox) Messages() []Mail {
	in.mu.Lock()
	defer in.mu.Unlock()
	return slices.Clone(in.messages)
}

// To returns the deliveries to one address, oldest first.
func (in *Inbox) To(address string) []Mail {
	return slices.DeleteFunc(in.Messages(), func(m Mail) bool { return !strings.EqualFold(m.To, address) })
}

// Await waits for a message to the address whose subject or text contains
// part, in any letter case. It returns each message once, so a second call
// waits for a second message.
func (in *Inbox) Await(t T, address, part string) Mail {
	t.Helper()
	var mail Mail
	require.Eventually(t, func() (found bool) {
		mail, found = in.claim(address, strings.ToLower(part))
		return found
	}, 30*time.Second, 5*time.Millisecond, "no mail to %s contains %q", address, part)
	return mail
}

func (in *Inbox) claim(address, part string) (Mail, bool) {
	in.mu.Lock()
	defer in.mu.Unlock()
	for i, m := range in.messages {
		if in.awaited[i] || !strings.EqualFold(m.To, address) || !strings.Contains(strings.ToLower(m.Subject+"\n"+m.Text), part) {
			continue
		}
		if in.awaited == nil {
			in.awaited = map[int]bool{}
		}
		in.awaited[i] = true
		return m, true
	}
	return Mail{}, false
}

// Reject makes the provider refuse these recipients for good.
func (in *Inbox) Reject(addresses ...string) {
	in.mu.Lock()
	defer in.mu.Unlock()
	if in.rejected == nil {
		in.rejected = map[string]bool{}
	}
	for _, address := range addresses {
		in.rejected[strings.ToLower(address)] = true
	}
}

// Accept takes a Reject back.
func (in *Inbox) Accept(address string) {
	in.mu.Lock()
	defer in.mu.Unlock()
	delete(in.rejected, strings.ToLower(address))
}

// Rejects tells whether the provider refuses the recipient.
func (in *Inbox) Rejects(address string) bool {
	in.mu.Lock()
	defer in.mu.Unlock()
	return in.rejected[strings.ToLower(address)]
}
