apiVersion: apps/v1
kind: Deployment
metadata:
  name: holdback-api
spec:
  replicas: 2
  selector:
    matchLabels: {app: holdback-api}
  template:
    metadata:
      labels: {app: holdback-api}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # they would add variables that begin with HOLDBACK_
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      volumes: [{name: tmp, emptyDir: {}}]
      containers:
        - name: api
          image: holdback:0.1.0
          args: [api, --host, 0.0.0.0, --port, "8000"]
          envFrom:
            - configMapRef: {name: holdback}
            - secretRef: {name: holdback}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts: [{name: tmp, mountPath: /tmp}]
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {memory: 1Gi}
          ports: [{name: http, containerPort: 8000}]
          # So that the balancer has stopped sending before the process stops listening.
          lifecycle: {preStop: {exec: {command: [sleep, "10"]}}}
          startupProbe: {httpGet: {path: /healthz, port: http}, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {httpGet: {path: /healthz, port: http}, timeoutSeconds: 5}
          # Not /readyz: intake and reading must go on while Temporal is down.
          readinessProbe: {httpGet: {path: /healthz, port: http}, timeoutSeconds: 5}
---
apiVersion: v1
kind: Service
metadata:
  name: holdback-api
spec:
  selector: {app: holdback-api}
  ports: [{name: http, port: 80, targetPort: http}]
---
# Its name resolves to every pod, for Prometheus.
apiVersion: v1
kind: Service
metadata:
  name: holdback-api-pods
spec:
  clusterIP: None
  selector: {app: holdback-api}
  ports: [{name: http, port: 8000}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: holdback-api
spec:
  minAvailable: 1
  selector:
    matchLabels: {app: holdback-api}
