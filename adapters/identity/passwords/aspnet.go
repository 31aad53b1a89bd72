package passwords

import (
	"encoding/binary"
	"errors"
	"strconv"
)

// parseASPNET reads the base64 of ASP.NET Identity. Version 2 is a zero, 16 bytes of salt and 32 of
// key. Version 3 is a one, three numbers (function, iterations, length of the salt), the salt and the key.
func parseASPNET(hash string) (digest, error) {
	const header = 13
	raw, err := decode(hash)
	switch {
	case err != nil:
		return nil, errUnknown
	case raw[0] == 0 && len(raw) == 49:
		return newPBKDF2("sha1", "1000", raw[1:17], raw[17:])
	case raw[0] != 1 || len(raw) < header:
		return nil, errUnknown
	}
	number := func(at int) uint64 { return uint64(binary.BigEndian.Uint32(raw[at:])) }
	functions, rest := []string{"sha1", "sha256", "sha512"}, raw[header:]
	if number(1) >= uint64(len(functions)) || number(9) > uint64(len(rest)) {
		return nil, errors.New("it begins like a hash of ASP.NET Identity, but is cut off or damaged")
	}
	return newPBKDF2(functions[number(1)], strconv.FormatUint(number(5), 10), rest[:number(9)], rest[number(9):])
}
