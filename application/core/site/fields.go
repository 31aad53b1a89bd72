package site

import "slices"

// SignupField is something that the sign-up form can ask besides the address and the password.
type SignupField string

// The fields, by their names in the form and in the API.
const (
	FirstName SignupField = "firstName"
	LastName  SignupField = "lastName"
	OrgName   SignupField = "orgName"
	Country   SignupField = "country"
	Currency  SignupField = "currency"
)

// SignupFields lists them all.
func SignupFields() []SignupField {
	return []SignupField{FirstName, LastName, OrgName, Country, Currency}
}

// Asks reports whether the sign-up form has a field.
func (s Site) Asks(field SignupField) bool { return slices.Contains(s.SignupFields, field) }

// HasTerms reports whether there is anything to agree to.
func (s Site) HasTerms() bool { return s.TermsURL != "" || s.PrivacyURL != "" }
