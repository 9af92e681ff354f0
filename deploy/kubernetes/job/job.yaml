# The empty specs are filled from ../base by kustomization.yaml.
apiVersion: kubernetes.dask.org/v1
kind: DaskJob
metadata:
  name: distmort-once
  namespace: distmort
  labels:
    app.kubernetes.io/name: distmort
    app.kubernetes.io/component: job
spec:
  job:
    spec: {}
  cluster:
    spec:
      scheduler: {}
      worker:
        replicas: 8
        spec: {}
