# Covers a failure before the app's own handling is in place.
Lifecycle:
  RestartOnAppFailure: true
  AppFailureRestartDelaySeconds: 1

Logging:
  LogLevel:
    Default: Information

MeadowCloud:
  Enabled: false
  EnableUpdates: false
  EnableHealthMetrics: false
