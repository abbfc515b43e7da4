apiVersion: 1

providers:
  - name: freshet
    type: file
    options:
      path: $GF_PATHS_PROVISIONING/dashboards
