# An autoscaled Dask cluster, and a CronJob that refreshes study.toml on it.
# Set the image, the bucket (here and in study.toml) and the schedule; see docs/cluster.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: distmort

resources:
  - namespace.yaml
  - access.yaml
  - network.yaml
  - cluster.yaml
  - refresh.yaml

# For mutual TLS:
# components:
#   - ../tls

images:
  - name: distmort
    newName: registry.example.org/distmort
    newTag: 0.1.0

configMapGenerator:
  - name: distmort-settings
    literals:
      - RESULTS=s3://your-bucket/results
      - PROTOCOL=tcp
  - name: distmort-study
    files:
      - study.toml

# Kustomize would not carry a changed name into the operator's resources.
generatorOptions:
  disableNameSuffixHash: true

# The operator copies this label to its pods, and the network policy selects them by it.
labels:
  - pairs:
      app.kubernetes.io/name: distmort
    includeTemplates: true
