apiVersion: apps/v1
kind: Deployment
metadata:
  name: holdback-worker
spec:
  replicas: 2
  strategy: {type: Recreate} # an older worker cannot serve a claim that a newer one has
  selector:
    matchLabels: {app: holdback-worker}
  template:
    metadata:
      labels: {app: holdback-worker}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # they would add variables that begin with HOLDBACK_
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      volumes: [{name: tmp, emptyDir: {}}]
      containers:
        - name: worker
          image: holdback:0.1.0
          args: [worker, --host, 0.0.0.0, --probe-port, "8000"]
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
          startupProbe: {httpGet: {path: /healthz, port: http}, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {httpGet: {path: /healthz, port: http}, timeoutSeconds: 5}
          readinessProbe: {httpGet: {path: /readyz, port: http}, timeoutSeconds: 5}
