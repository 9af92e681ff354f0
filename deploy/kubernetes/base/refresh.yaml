# The pod is the run itself, so the Job waits for it and ends with its status.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: distmort-refresh
spec:
  schedule: "30 2 * * *"
  timeZone: Etc/UTC
  concurrencyPolicy: Forbid
  startingDeadlineSeconds: 3600
  failedJobsHistoryLimit: 5
  jobTemplate:
    spec:
      activeDeadlineSeconds: 14400
      # The waits between these retries outlast the lock of a run that was killed.
      backoffLimit: 5
      podFailurePolicy:
        rules:
          # Bad input, or totals that moved too far: only a person can help.
          - action: FailJob
            onExitCodes: {operator: In, values: [2, 3]}
      template:
        metadata:
          labels:
            dask.org/cluster-name: distmort
        spec:
          restartPolicy: Never
          serviceAccountName: distmort
          securityContext:
            runAsNonRoot: true
            seccompProfile: {type: RuntimeDefault}
          containers:
            - name: run
              image: distmort
              command: [distmort, run]
              args:
                - /etc/distmort/study.toml
                - --out=$(RESULTS)
                - --timeout=600
              envFrom:
                - configMapRef: {name: distmort-settings}
                - secretRef: {name: distmort-storage}
              env:
                - name: CLUSTER
                  valueFrom: {fieldRef: {fieldPath: "metadata.labels['dask.org/cluster-name']"}}
                - name: DASK_SCHEDULER_ADDRESS
                  value: $(PROTOCOL)://$(CLUSTER)-scheduler:8786
              resources:
                requests: {cpu: "1", memory: 2Gi}
                limits: {memory: 2Gi}
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: {drop: [ALL]}
              volumeMounts:
                - {name: scratch, mountPath: /tmp}
                - {name: study, mountPath: /etc/distmort, readOnly: true}
                - {name: tls, mountPath: /etc/dask-tls, readOnly: true}
          volumes:
            - name: scratch
              emptyDir: {}
            - name: study
              configMap: {name: distmort-study}
            - name: tls
              secret: {secretName: distmort-tls, optional: true}
