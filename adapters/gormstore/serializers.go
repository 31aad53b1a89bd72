package gormstore

import (
	"context"
	"database/sql"
	"reflect"
	"sync"
	"time"

	"gorm.io/gorm/schema"

	"github.com/foyer-project/foyer/adapters/database"
)

// registerSerializers names ours with a prefix, because GORM's registry is shared with the host app.
var registerSerializers = sync.OnceFunc(func() {
	schema.RegisterSerializer("foyer_time", timeSerializer{})
	schema.RegisterSerializer("foyer_ref", refSerializer{})
})

// timeSerializer stores the zero time as NULL, and reads any other back in UTC.
type timeSerializer struct{}

func (timeSerializer) Scan(ctx context.Context, field *schema.Field, row reflect.Value, stored any) error {
	var value sql.NullTime
	if err := value.Scan(stored); err != nil {
		return err
	}
	field.ReflectValueOf(ctx, row).Set(reflect.ValueOf(value.Time.UTC()))
	return nil
}

func (timeSerializer) Value(_ context.Context, _ *schema.Field, _ reflect.Value, value any) (any, error) {
	t := value.(time.Time)
	return sql.NullTime{Time: database.Instant(t), Valid: !t.IsZero()}.Value()
}

// refSerializer stores an empty id as NULL, which is what a foreign key takes for "none".
type refSerializer struct{}

func (refSerializer) Scan(ctx context.Context, field *schema.Field, row reflect.Value, stored any) error {
	var value sql.NullString
	if err := value.Scan(stored); err != nil {
		return err
	}
	field.ReflectValueOf(ctx, row).SetString(value.String)
	return nil
}

func (refSerializer) Value(_ context.Context, _ *schema.Field, _ reflect.Value, value any) (any, error) {
	return ref(value.(string)).Value()
}

func ref(id string) sql.NullString { return sql.NullString{String: database.Text(id), Valid: id != ""} }
