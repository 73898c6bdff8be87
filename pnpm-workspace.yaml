packages:
  - packages/*
  - tools/*
  - examples
  - integration-tests
