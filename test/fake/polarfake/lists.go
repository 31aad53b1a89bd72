package polarfake

import (
	"cmp"
	"net/http"
	"slices"
	"strconv"
	"strings"
)

// resource is what the API shows.
type resource interface {
	comparable
	id() string
	shape() object
}

func find[R resource](all []R, id string) (found R) {
	if i := slices.IndexFunc(all, func(r R) bool { return r.id() == id }); i >= 0 {
		return all[i]
	}
	return found
}

func get[R resource](all *[]R) handler {
	return func(r request) answer {
		var none R
		if found := find(*all, r.PathValue("id")); found != none {
			return answer{http.StatusOK, found.shape()}
		}
		return notFound()
	}
}

// listed applies the query's filters, which are named after the fields that they test. All is kept
// in the order of its making.
func listed[R resource](r request, all []R) answer {
	query, items := r.URL.Query(), []object{}
	limit, _ := strconv.Atoi(cmp.Or(query.Get("limit"), "10"))
	if limit < 1 || limit > 100 {
		return invalid("limit", "Out of range.")
	}
	newestFirst := strings.HasPrefix(cmp.Or(query.Get("sorting"), "-"), "-")
	page, _ := strconv.Atoi(cmp.Or(query.Get("page"), "1"))
	query.Del("page")
	query.Del("limit")
	query.Del("sorting")
	for _, item := range all {
		shape, matches := item.shape(), true
		for name, wanted := range query {
			value, _ := shape[name].(string)
			if key, inMetadata := strings.CutPrefix(name, "metadata["); inMetadata {
				value = shape["metadata"].(map[string]string)[strings.TrimSuffix(key, "]")]
			}
			matches = matches && slices.Contains(wanted, value)
		}
		if matches {
			items = append(items, shape)
		}
	}
	if newestFirst {
		slices.Reverse(items)
	}
	found := pageOf(items, limit)
	found.body["items"] = items[min((page-1)*limit, len(items)):min(page*limit, len(items))]
	return found
}

func pageOf(items []object, limit int) answer {
	pages := object{"total_count": len(items), "max_page": (len(items) + limit - 1) / limit}
	return answer{http.StatusOK, object{"items": items[:min(limit, len(items))], "pagination": pages}}
}

func (s *Server) listOrders(r request) answer { return listed(r, s.orders) }

func (s *Server) listSubscriptions(r request) answer { return listed(r, s.subscriptions) }

func (s *Server) listOrganizations(request) answer { return pageOf([]object{s.organization()}, 1) }
