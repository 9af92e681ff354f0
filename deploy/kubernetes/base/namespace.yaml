apiVersion: v1
kind: Namespace
metadata:
  name: distmort
  labels:
    pod-security.kubernetes.io/enforce: restricted
