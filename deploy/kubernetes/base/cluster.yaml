apiVersion: kubernetes.dask.org/v1
kind: DaskCluster
metadata:
  name: distmort
spec:
  scheduler:
    spec:
      serviceAccountName: distmort
      securityContext: &pod-security
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: scheduler
          image: distmort
          command: [dask, scheduler]
          args:
            - --protocol=$(PROTOCOL)
            - --host=$(POD_IP)
            - --port=8786
            - --dashboard-address=$(POD_IP):8787
            - --no-dashboard
          envFrom:
            - configMapRef: {name: distmort-settings}
          env:
            - name: POD_IP
              valueFrom: {fieldRef: {fieldPath: status.podIP}}
            # The autoscaler needs the API, and the probes need /health.
            - name: DASK_DISTRIBUTED__SCHEDULER__HTTP__ROUTES
              value: "['distributed.http.scheduler.api', 'distributed.http.health']"
            # A model's blocks of areas stay on the workers that made them.
            - name: DASK_DISTRIBUTED__SCHEDULER__WORK_STEALING
              value: "False"
          ports:
            - {name: tcp-comm, containerPort: 8786, protocol: TCP}
            - {name: http-dashboard, containerPort: 8787, protocol: TCP}
          readinessProbe:
            httpGet: {path: /health, port: http-dashboard}
            timeoutSeconds: 10
          resources:
            requests: {cpu: "500m", memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext: &container-security
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts: &mounts
            - {name: scratch, mountPath: /tmp}
            - {name: tls, mountPath: /etc/dask-tls, readOnly: true}
      volumes: &volumes
        - name: scratch
          emptyDir: {}
        - name: tls
          secret: {secretName: distmort-tls, optional: true}
    service:
      type: ClusterIP
      selector:
        dask.org/cluster-name: distmort
        dask.org/component: scheduler
      ports:
        - {name: tcp-comm, port: 8786, targetPort: tcp-comm, protocol: TCP}
        - {name: http-dashboard, port: 8787, targetPort: http-dashboard, protocol: TCP}
  worker:
    replicas: 1
    spec:
      serviceAccountName: distmort
      securityContext: *pod-security
      containers:
        - name: worker
          image: distmort
          command: [dask, worker]
          args:
            - --name=$(DASK_WORKER_NAME)
            - --host=$(POD_IP)
            - --nthreads=1
            - --memory-limit=$(MEMORY_LIMIT)
            - --dashboard-address=$(POD_IP):0
            - --no-dashboard
          envFrom:
            - configMapRef: {name: distmort-settings}
            - secretRef: {name: distmort-storage}
          env:
            - name: POD_IP
              valueFrom: {fieldRef: {fieldPath: status.podIP}}
            - name: MEMORY_LIMIT
              valueFrom: {resourceFieldRef: {resource: limits.memory}}
            - name: CLUSTER
              valueFrom: {fieldRef: {fieldPath: "metadata.labels['dask.org/cluster-name']"}}
            - name: DASK_SCHEDULER_ADDRESS
              value: $(PROTOCOL)://$(CLUSTER)-scheduler:8786
          resources:
            requests: {cpu: "1", memory: 3Gi}
            limits: {memory: 3Gi}
          securityContext: *container-security
          volumeMounts: *mounts
      volumes: *volumes
---
apiVersion: kubernetes.dask.org/v1
kind: DaskAutoscaler
metadata:
  name: distmort
spec:
  cluster: distmort
  minimum: 1  # a run checks a worker's versions before it submits anything
  maximum: 16
