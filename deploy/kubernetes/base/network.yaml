# Whoever reaches a scheduler or a worker can run code on it. Only distmort's own pods may, and the
# operator, which asks the scheduler how many workers it wants.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: distmort
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: distmort
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: distmort
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: dask-operator
      ports:
        - port: 8787
  egress:
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: distmort
    # DNS, at any address. A node-local cache is on the node's own network, where no selector of
    # pods or namespaces reaches it, and its address differs from cluster to cluster.
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
    # The object store. Narrow this to its addresses if you can. Link-local ones are left out.
    - to:
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [169.254.0.0/16]
      ports:
        - port: 443
