# Copy this to .github/workflows/statcoder.yml in a project that commits its generated C.
# It expects a statcoder.config.ts with an output in generated/fit.
name: statcoder

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - name: The committed output is what the source gives
        run: npx statcoder codegen --check
      - name: It returns the same bits as the source, in every branch
        run: npx statcoder verify generated/fit --min-coverage 100 --junit reports/host.xml
      - name: Install the cross compiler and the emulator
        run: |
          sudo apt-get update
          sudo apt-get install --yes gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm
      - name: It does so on a Cortex-M4, within its budget
        run: >
          npx statcoder verify generated/fit --on cortex-m4 --max-flash 16384 --max-stack 1024
          --junit reports/cortex-m4.xml
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: statcoder-reports
          path: reports
