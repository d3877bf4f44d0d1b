packages:
  - packages/*
  - test
  - bench

# The hosts are peers of their adapters, and only `npm run test:hosts` installs them.
autoInstallPeers: false
