# What the annotations are added to.
openapi: 3.1.0
security:
  - token: []
  - {}
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: >-
        A configured token or an OIDC access token, needed wherever either is set up. Without a
        valid one the answer is 401. Getting needs the right to read, and all else, as well as
        export and dead letters, the right to write (403). Any route may answer 429 or 503, with
        Retry-After.
