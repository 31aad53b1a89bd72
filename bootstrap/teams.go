package bootstrap

import (
	"path/filepath"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/orgapi"
	"github.com/foyer-project/foyer/adapters/files/blob"
	"github.com/foyer-project/foyer/adapters/files/picture"
	"github.com/foyer-project/foyer/adapters/text"
	"github.com/foyer-project/foyer/adapters/web/organization"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var teamsModule = module{
	adapters: fx.Options(pick[ports.BlobStore](pickBlobStore), use[ports.Slugger](text.Slugger{}),
		fx.Provide(func() ports.Pictures { return picture.New() })),
	doctor:   fx.Invoke(func(doctor *doctorChecks, blobs ports.BlobStore) { doctor.inspect(blobs) }),
	useCases: fx.Provide(orgs.New, members.New, teams.New),
	background: fx.Invoke(func(work *workload, orgs *orgs.Service, blobs ports.BlobStore) {
		work.handle(ports.JobProvisionStorage, orgs.ProvisionStorage)
		work.handle(ports.JobDeleteDirectory, orgs.DeleteDirectory)
		work.handle(ports.JobDeleteBlob, blobs.Delete)
	}),
	routes: fx.Invoke(orgapi.MountOrgs),
	pages:  fx.Invoke(organization.Mount),
}

func pickBlobStore(o options, c config.Config, problems *configErrors) ports.BlobStore {
	if o.blobs != nil {
		return o.blobs
	}
	if c.BlobURL != "" {
		s3, err := blob.NewS3(blob.S3Config{URL: c.BlobURL, AccessKey: c.S3AccessKey, SecretKey: c.S3SecretKey, SessionToken: c.S3SessionToken})
		if problems.made("BLOB_URL", err) {
			return s3
		}
	}
	return blob.NewDisk(filepath.Join(c.DataDir, "blobs"))
}
