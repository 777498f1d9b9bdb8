# The insured's page alone, for an ingress that faces the public.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: holdback-portal
spec:
  replicas: 2
  selector:
    matchLabels: {app: holdback-portal}
  template:
    metadata:
      labels: {app: holdback-portal}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # they would add variables that begin with HOLDBACK_
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      volumes: [{name: tmp, emptyDir: {}}]
      containers:
        - name: portal
          image: holdback:0.1.0
          args: [portal, --host, 0.0.0.0, --port, "8001"]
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
          ports: [{name: http, containerPort: 8001}]
          # So that the balancer has stopped sending before the process stops listening.
          lifecycle: {preStop: {exec: {command: [sleep, "10"]}}}
          startupProbe: {tcpSocket: {port: http}, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {tcpSocket: {port: http}, timeoutSeconds: 5}
          readinessProbe: {tcpSocket: {port: http}, timeoutSeconds: 5}
---
apiVersion: v1
kind: Service
metadata:
  name: holdback-portal
spec:
  selector: {app: holdback-portal}
  ports: [{name: http, port: 80, targetPort: http}]
