package host

import (
	"bytes"
	"image"
	"image/png"
	"net/mail"
	"path"
	"strings"
	"testing"

	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/blobtest"
	"github.com/foyer-project/foyer/test/contract/gatewaytest"
	"github.com/foyer-project/foyer/test/contract/mailertest"
	"github.com/foyer-project/foyer/test/contract/provisionertest"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/harness"
)

func into(inbox *fake.Inbox) mailer {
	return func(m ports.Message) {
		from := mail.Address{Name: m.FromName, Address: mailertest.From}
		inbox.Add(fake.Mail{
			From: from.String(), To: m.To, Subject: strings.Join(strings.Fields(m.Subject), " "), Text: m.Text, HTML: m.HTML, ID: m.ID,
		})
	}
}

func TestMailerContract(t *testing.T) {
	mailertest.Run(t, func(*testing.T) mailertest.Subject {
		inbox := &fake.Inbox{}
		return mailertest.Subject{Mailer: into(inbox), Received: inbox.Messages}
	})
}

func TestBlobContract(t *testing.T) {
	blobtest.Run(t, func(*testing.T) ports.BlobStore { return &blobs{} })
}

func TestProvisionerContract(t *testing.T) {
	p := &provisioner{}
	provisionertest.Run(t, provisionertest.Subject{Provisioner: p, Contents: func(_ *testing.T, s ports.TenantStorage) []string {
		contents, _ := p.get(s.Name)
		return contents
	}})
}

func TestGatewayContract(t *testing.T) {
	gatewaytest.Run(t, func(t *testing.T) gatewaytest.Subject {
		subject := gatewaytest.Sandbox(t)
		subject.Gateway = &gateway{PaymentGateway: subject.Gateway}
		return subject
	})
}

func TestMainJobOnTheHostsAdapters(t *testing.T) {
	inbox, store, storage, provider := &fake.Inbox{}, &blobs{}, &provisioner{}, gatewaytest.Sandbox(t)
	payments := &gateway{PaymentGateway: provider.Gateway}
	f := harness.Start(t, harness.WithoutStripe(), harness.Set("SMTP_URL", ""), harness.With(
		bootstrap.WithMailer(into(inbox)), bootstrap.WithBlobStore(store), bootstrap.WithTenantProvisioner(storage),
		bootstrap.WithPaymentGateway(payments),
		bootstrap.WithRoutes(func(r fiber.Router) {
			r.Get("/hello", func(c *fiber.Ctx) error { return c.SendString("from the host") })
		}),
	))
	buyer := f.Client()
	assert.Equal(t, "from the host", string(buyer.Get("/hello").Is(200).Body))

	checkout := harness.As[harness.Link](buyer.Post("/api/billing/create-checkout-session",
		harness.Body{"planId": "starter", "email": "buyer@example.com"}))
	order, _ := payments.orders.get("buyer@example.com")
	assert.Equal(t, "starter", order.Offer.Price.ID)
	provider.Provider.Pay(path.Base(checkout.URL), "buyer@example.com", "Acme")
	for _, event := range provider.Provider.TakeEvents() {
		const signature = "Sandbox-Signature"
		buyer.With(signature, event.Header.Get(signature)).Send("POST", "/api/webhooks/payments", "application/json", event.Body).Is(200)
	}
	buyer.Enter(buyer.Activate(harness.TokenOf(inbox.Await(t, "buyer@example.com", "/activate").Link("/activate"))))
	_, provisioned := storage.get(buyer.Organization.Schema)
	assert.True(t, provisioned)

	var picture bytes.Buffer
	require.NoError(t, png.Encode(&picture, image.NewGray(image.Rect(0, 0, 8, 8))))
	_, stored := store.get(path.Base(harness.As[harness.Org](buyer.Upload("/api/orgs/current/avatar", picture.Bytes())).AvatarURL))
	assert.True(t, stored)
}
