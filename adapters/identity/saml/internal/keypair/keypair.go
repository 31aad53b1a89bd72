// Package keypair makes and reads an RSA key together with its self-signed certificate, as PEM.
package keypair

import (
	"crypto/rand"
	"crypto/rsa"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"errors"
	"time"
)

// New makes a pair.
func New(name string, from, until time.Time) (string, error) {
	key, err := rsa.GenerateKey(rand.Reader, 2048)
	if err != nil {
		return "", err
	}
	draft := &x509.Certificate{Subject: pkix.Name{CommonName: name}, NotBefore: from.Add(-24 * time.Hour), NotAfter: until}
	certificate, err := x509.CreateCertificate(rand.Reader, draft, draft, key.Public(), key)
	return string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate})) +
		string(pem.EncodeToMemory(&pem.Block{Type: "RSA PRIVATE KEY", Bytes: x509.MarshalPKCS1PrivateKey(key)})), err
}

// Read takes a pair that New made.
func Read(pair string) (*rsa.PrivateKey, *x509.Certificate, error) {
	both, err := tls.X509KeyPair([]byte(pair), []byte(pair))
	if err != nil {
		return nil, nil, err
	}
	key, isRSA := both.PrivateKey.(*rsa.PrivateKey)
	if !isRSA {
		return nil, nil, errors.New("the key is no RSA key")
	}
	return key, both.Leaf, nil
}
