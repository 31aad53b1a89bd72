package smtp

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"net"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"
)

const timeout = 30 * time.Second

var knownOptions = regexp.MustCompile(`^((starttls=(on|off)|ehlo=[\w.:\[\]-]+)(&|$))*$`)

type server struct {
	host, port string
	user       *url.Userinfo
	greeting   string
	// Where neither is set, the operator chose plain text.
	implicitTLS, startTLS bool
	tls                   *tls.Config
}

func parseServer(raw string, roots *x509.CertPool) (server, error) {
	u, err := url.Parse(strings.TrimSpace(raw))
	if err != nil || (u.Scheme != "smtp" && u.Scheme != "smtps") || u.Hostname() == "" {
		return server{}, errors.New(
			"the SMTP URL must look like smtp://user:pass@host:587 or smtps://user:pass@host:465, with special characters in the password " +
				"percent-encoded")
	}
	if !knownOptions.MatchString(u.RawQuery) {
		return server{}, errors.New("the only options of the SMTP URL are starttls=off and ehlo=mail.example.com")
	}
	if port, err := strconv.ParseUint(u.Port(), 10, 16); u.Port() != "" && (err != nil || port == 0) {
		return server{}, errors.New("the port of the SMTP URL must be from 1 to 65535")
	}
	s := server{
		host: u.Hostname(), user: u.User, greeting: u.Query().Get("ehlo"),
		tls: &tls.Config{ServerName: u.Hostname(), RootCAs: roots, MinVersion: tls.VersionTLS12},
	}
	// Port 465 speaks nothing but TLS, whichever scheme was typed.
	if s.implicitTLS = u.Scheme == "smtps" || u.Port() == "465"; s.implicitTLS {
		s.port = cmp.Or(u.Port(), "465")
	} else {
		s.port, s.startTLS = cmp.Or(u.Port(), "587"), u.Query().Get("starttls") != "off"
	}
	return s, nil
}

// talk connects, greets and logs in for the length of a conversation.
func (s server) talk(ctx context.Context, converse func(*smtp.Client) error) error {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	policy := mail.NoTLS
	if s.startTLS {
		policy = mail.TLSMandatory
	}
	options := []mail.Option{
		mail.WithTLSPolicy(policy), mail.WithTLSConfig(s.tls), mail.WithTimeout(timeout), mail.WithHELO(s.greeting),
		mail.WithDialContextFunc(func(context.Context, string, string) (net.Conn, error) { return s.dial(ctx) }),
	}
	if s.user != nil {
		options = append(options, mail.WithSMTPAuthCustom(&login{server: s}))
	}
	client, err := mail.NewClient(s.host, options...)
	if err != nil {
		return err
	}
	session, err := client.DialToSMTPClientWithContext(ctx)
	if err != nil {
		return err
	}
	// Trouble while saying goodbye must not cause a second copy.
	defer func() { _ = session.Quit() }()
	return converse(session)
}

// dial ties the connection's life to the context. The library respects a context only while it dials, and leaves the connection open
// where the login fails.
func (s server) dial(ctx context.Context) (net.Conn, error) {
	dial := (&net.Dialer{}).DialContext
	if s.implicitTLS {
		dial = (&tls.Dialer{Config: s.tls}).DialContext
	}
	conn, err := dial(ctx, "tcp", net.JoinHostPort(s.host, s.port))
	if err == nil {
		context.AfterFunc(ctx, func() { _ = conn.Close() })
	}
	return conn, err
}

// login picks a mechanism that the server offers. The library's own choice rules out PLAIN and
// LOGIN on a connection that it did not encrypt itself.
type login struct {
	smtp.Auth
	server server
}

func (l *login) Start(info *smtp.ServerInfo) (string, []byte, error) {
	s := l.server
	password, _ := s.user.Password()
	plainText := !s.implicitTLS && !s.startTLS
	switch {
	case slices.Contains(info.Auth, "PLAIN"):
		l.Auth = smtp.PlainAuth("", s.user.Username(), password, s.host, plainText)
	case slices.Contains(info.Auth, "LOGIN"):
		l.Auth = smtp.LoginAuth(s.user.Username(), password, s.host, plainText)
	case slices.Contains(info.Auth, "CRAM-MD5"):
		l.Auth = smtp.CRAMMD5Auth(s.user.Username(), password)
	default:
		return "", nil, errors.New("the server offers no login by PLAIN, LOGIN or CRAM-MD5")
	}
	return l.Auth.Start(info)
}
