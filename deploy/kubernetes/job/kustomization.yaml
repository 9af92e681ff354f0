# One run on a cluster of its own, which the operator removes afterwards.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - ../base
  - job.yaml

replacements:
  - source: {kind: CronJob, fieldPath: spec.jobTemplate.spec.template.spec}
    targets:
      - select: {kind: DaskJob}
        fieldPaths: [spec.job.spec]
  - source: {kind: DaskCluster, fieldPath: spec.scheduler}
    targets:
      - select: {kind: DaskJob}
        fieldPaths: [spec.cluster.spec.scheduler]
  - source: {kind: DaskCluster, fieldPath: spec.worker.spec}
    targets:
      - select: {kind: DaskJob}
        fieldPaths: [spec.cluster.spec.worker.spec]
  # A job's cluster takes the job's name, and its service must select that.
  - source: {kind: DaskJob, fieldPath: metadata.name}
    targets:
      - select: {kind: DaskJob}
        fieldPaths: ["spec.cluster.spec.scheduler.service.selector.[dask.org/cluster-name]"]

# These only lend their specs, and are left out of the output.
patches:
  - target: {kind: CronJob|DaskCluster|DaskAutoscaler}
    patch: |
      - op: add
        path: /metadata/annotations/config.kubernetes.io~1local-config
        value: "true"
