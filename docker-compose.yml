# docker compose run --rm solve|check|bench [ARGUMENT...]; see docs/guides/installing.md.
x-paracoh: &paracoh
  image: paracoh
  build:
    context: .
    args:
      - BUILD_IMAGE
      - CONDA_IMAGE
      - RUNTIME_IMAGE
  network_mode: none
  volumes:
    - ${PARACOH_DATA:-.}:/data:ro

services:
  solve:
    <<: *paracoh
    entrypoint: [paracoh, solve]
    command: [test-instances/barber.lp]

  check:
    <<: *paracoh
    entrypoint: [paracoh, check]
    command: [test-instances/barber.lp]

  bench:
    <<: *paracoh
    entrypoint: [paracoh, bench]
    command: [test-instances/suite, --out, results, --time-limit, "5"]
    # It writes its results, so it runs as the owner of the folder.
    user: ${PARACOH_USER:-1000:1000}
    volumes:
      - ${PARACOH_DATA:-.}:/data
