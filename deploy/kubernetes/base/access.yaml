# No pod talks to Kubernetes, so their account has no role and no token.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: distmort
automountServiceAccountToken: false
---
# For the people who start runs and read their logs. Whoever can start a pod here can also make it
# use the storage credentials.
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  name: distmort-analyst
rules:
  - apiGroups: [kubernetes.dask.org]
    resources: [daskjobs]
    verbs: [create, get, list, watch, delete]
  - apiGroups: [batch]
    resources: [jobs]
    verbs: [create, get, list, watch]
  - apiGroups: [batch]
    resources: [cronjobs]
    resourceNames: [distmort-refresh]
    verbs: [get]
  - apiGroups: [""]
    resources: [pods, pods/log]
    verbs: [get, list, watch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: distmort-analyst
roleRef:
  apiGroup: rbac.authorization.k8s.io
  kind: Role
  name: distmort-analyst
subjects:
  - apiGroup: rbac.authorization.k8s.io
    kind: Group
    name: distmort-analysts
