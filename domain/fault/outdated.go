package fault

// OutOfDate refuses a form, and says what has happened since it was rendered.
func OutOfDate(happened string) *Error {
	return New(KindConflict, "FORM_OUT_OF_DATE",
		"Since you opened this page, "+happened+". Nothing was changed. Check the page, and try again.")
}
