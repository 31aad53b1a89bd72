package limiter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"
)

// redisTimeout bounds a command with all of a cluster's redirections and tries.
const redisTimeout = 2 * time.Second

// redisClient talks to one server until that turns out to be a node of a cluster, whose URL looks no different.
type redisClient struct {
	single  *redis.Client
	options redis.ClusterOptions
	cluster atomic.Pointer[redis.ClusterClient]
}

func newRedisClient(address string) (*redisClient, error) {
	u, err := url.Parse(address)
	if err != nil {
		return nil, errors.New("the Redis URL is malformed; percent-encode any special character in its password")
	}
	query := u.Query()
	otherNodes := query["addr"]
	query.Del("addr")
	u.RawQuery = query.Encode()
	o, err := redis.ParseURL(u.String())
	if err != nil {
		return nil, fmt.Errorf("the Redis URL is not valid: %w", err)
	}
	o.DialTimeout = cmp.Or(o.DialTimeout, time.Second)
	o.ReadTimeout = cmp.Or(o.ReadTimeout, time.Second)
	// A repeated command could count twice, and the fallback is quicker than a second try.
	o.MaxRetries, o.DialerRetries = -1, 1
	c := &redisClient{options: redis.ClusterOptions{
		Addrs: append([]string{o.Addr}, otherNodes...), Username: o.Username, Password: o.Password, TLSConfig: o.TLSConfig,
		Protocol: o.Protocol, ClientName: o.ClientName, PoolSize: o.PoolSize, MaxRetries: o.MaxRetries, DialerRetries: o.DialerRetries,
		DialTimeout: o.DialTimeout, ReadTimeout: o.ReadTimeout, WriteTimeout: o.WriteTimeout, ContextTimeoutEnabled: true,
	}}
	c.single = redis.NewClient(o)
	if len(otherNodes) > 0 {
		c.joinCluster()
	}
	return c, nil
}

func (c *redisClient) run(ctx context.Context, script *redis.Script, keys []string, args ...any) (int64, error) {
	if c.cluster.Load() == nil {
		answer, err := script.Run(ctx, c.single, keys, args...).Int64()
		// A node that points to another has not run the command.
		if !redis.HasErrorPrefix(err, "MOVED ") && !redis.HasErrorPrefix(err, "ASK ") {
			return answer, err
		}
		c.joinCluster()
	}
	ctx, cancel := context.WithTimeout(ctx, max(redisTimeout, c.options.ReadTimeout))
	defer cancel()
	return script.Run(ctx, c.cluster.Load(), keys, args...).Int64()
}

func (c *redisClient) joinCluster() {
	options := c.options
	if cluster := redis.NewClusterClient(&options); !c.cluster.CompareAndSwap(nil, cluster) {
		// It has not connected yet.
		_ = cluster.Close()
	}
}

func (c *redisClient) close() error {
	if cluster := c.cluster.Load(); cluster != nil {
		return errors.Join(cluster.Close(), c.single.Close())
	}
	return c.single.Close()
}
