apiVersion: batch/v1
kind: Job
metadata:
  name: holdback-migrate
spec:
  backoffLimit: 3
  ttlSecondsAfterFinished: 600 # so that the next release can run a job of this name
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false # they would add variables that begin with HOLDBACK_
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: {type: RuntimeDefault}
      volumes: [{name: tmp, emptyDir: {}}]
      containers:
        - name: migrate
          image: holdback:0.1.0
          args: [migrate]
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
