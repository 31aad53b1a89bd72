package authenticator

import (
	"crypto/x509"
	"encoding/json"
)

type keptCredential struct {
	ID, UserHandle, Key []byte
	RPID                string
}

// MarshalJSON keeps the credentials, so that a later run can log in with them.
func (a *Authenticator) MarshalJSON() ([]byte, error) {
	var kept []keptCredential
	for _, c := range a.credentials {
		key, err := x509.MarshalECPrivateKey(c.key)
		if err != nil {
			return nil, err
		}
		kept = append(kept, keptCredential{ID: c.id, UserHandle: c.userHandle, Key: key, RPID: c.rpID})
	}
	return json.Marshal(kept)
}

// UnmarshalJSON adds the credentials that MarshalJSON kept.
func (a *Authenticator) UnmarshalJSON(data []byte) error {
	var kept []keptCredential
	if err := json.Unmarshal(data, &kept); err != nil {
		return err
	}
	for _, c := range kept {
		key, err := x509.ParseECPrivateKey(c.Key)
		if err != nil {
			return err
		}
		a.credentials = append(a.credentials, credential{id: c.ID, userHandle: c.UserHandle, rpID: c.RPID, key: key})
	}
	return nil
}
