package token

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"

	"github.com/foyer-project/foyer/ports/store"
)

// keyKind is how the keys of one algorithm are made, sealed and read.
type keyKind struct {
	purpose  string
	generate func() (private crypto.Signer, der []byte, err error)
	parse    func(der []byte) (crypto.Signer, error)
}

var ellipticKeys = keyKind{
	purpose: store.SealedSigningKey,
	generate: func() (crypto.Signer, []byte, error) {
		private, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
		if err != nil {
			return nil, nil, err
		}
		der, err := x509.MarshalECPrivateKey(private)
		return private, der, err
	},
	parse: func(der []byte) (crypto.Signer, error) { return x509.ParseECPrivateKey(der) },
}

var rsaKeys = keyKind{
	purpose: store.SealedAppKey,
	generate: func() (crypto.Signer, []byte, error) {
		private, err := rsa.GenerateKey(rand.Reader, 2048)
		if err != nil {
			return nil, nil, err
		}
		return private, x509.MarshalPKCS1PrivateKey(private), nil
	},
	parse: func(der []byte) (crypto.Signer, error) { return x509.ParsePKCS1PrivateKey(der) },
}
