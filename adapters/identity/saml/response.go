package saml

import (
	"cmp"
	"encoding/base64"
	"encoding/xml"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"

	crewjam "github.com/crewjam/saml"

	"github.com/foyer-project/foyer/adapters/identity/saml/internal/keypair"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// open decodes a posted response that is within the bounds.
func open(response string) (document []byte, root xml.StartElement, err error) {
	if document, err = base64.StdEncoding.DecodeString(strings.TrimSpace(response)); err != nil || len(document) == 0 {
		err = errors.New("it is no SAMLResponse in base64")
	} else {
		root, err = survey(document)
	}
	if err != nil {
		return nil, root, enterprise.Refusal("The provider's response cannot be read: %s.", err)
	}
	return document, root, nil
}

// StateOf implements ports.SAML.
func (ServiceProvider) StateOf(response string) (string, error) {
	_, root, err := open(response)
	for _, attribute := range root.Attr {
		if attribute.Name == (xml.Name{Local: "InResponseTo"}) {
			return strings.TrimPrefix(attribute.Value, requestPrefix), err
		}
	}
	return "", err
}

// Verify implements ports.SAML.
func (ServiceProvider) Verify(p ports.Party, response, state string, now time.Time) (enterprise.Claim, error) {
	document, _, err := open(response)
	if err != nil {
		return enterprise.Claim{}, err
	}
	sp, err := configure(p, now)
	if err != nil {
		return enterprise.Claim{}, err
	}
	if sp.EncryptionKey, _, err = keypair.Read(p.Secret); err != nil {
		return enterprise.Claim{}, err
	}
	assertion, err := sp.ParseXMLResponse(document, []string{requestPrefix + state}, sp.AcsURL)
	if err != nil {
		return enterprise.Claim{}, explain(p, err).Because(errors.Unwrap(err))
	}
	return claimOf(assertion), nil
}

var statusName = regexp.MustCompile(`^urn:oasis:names:tc:SAML:2\.0:status:(\w{1,30})$`)

// explain names the check that failed. It quotes nothing else of the response, which anybody can have written.
func explain(p ports.Party, err error) *fault.Error {
	if refused, ok := errors.AsType[crewjam.ErrBadStatus](err); ok {
		return enterprise.Refusal("The provider itself refused the sign-in, with the status %s. "+
			"See whether the person is assigned to the app there.",
			cmp.Or(append(statusName.FindStringSubmatch(refused.Status), "", "")[1], "unknown"))
	}
	// The library has no error of its own to match for this.
	if strings.Contains(fmt.Sprint(errors.Unwrap(err)), "signature element not present") {
		err = crewjam.ErrInvalidSignature
	}
	for _, known := range []struct {
		check error
		cause string
	}{
		{
			crewjam.ErrUntrustedCertificate,
			"The signature is by a certificate that the metadata does not have. If the provider has a new one, give its metadata again.",
		},
		{crewjam.ErrCertificateNotValidNow, "The signing certificate has ended, or is not valid yet. Renew it, and give the metadata again."},
		{crewjam.ErrUnsupported, "The response uses something that is not accepted, most likely a SHA-1 signature. Sign with SHA-256."},
		{
			crewjam.ErrInvalidSignature,
			"The signature is missing or does not match. Have the provider sign the assertion, and the response too if it encrypts.",
		},
		{crewjam.ErrDecryptionFailed, "The assertion cannot be decrypted. Encrypt to the certificate at " + p.Certificate + ", or not at all."},
		{crewjam.ErrAudienceMismatch, "The audience is wrong. It must be " + p.EntityID},
		{crewjam.ErrDestinationMismatch, "The recipient or the destination is wrong. Both must be " + p.ACS},
		{crewjam.ErrIssuerMismatch, "The issuer is not the entity ID of the metadata."},
		{crewjam.ErrRequestIDMismatch, "InResponseTo does not name the request of this sign-in."},
		{crewjam.ErrExpired, "The assertion has expired. See whether the provider's clock is right."},
		{crewjam.ErrNotYetValid, "The assertion is not valid yet. See whether the provider's clock is right."},
		{crewjam.ErrMissingElement, "The response lacks a part, most likely the Name ID. In AD FS, add a claim rule that issues one."},
	} {
		if errors.Is(err, known.check) {
			return enterprise.Refusal("%s", known.cause)
		}
	}
	return enterprise.Refusal("The response is no valid SAML 2.0 response.")
}
