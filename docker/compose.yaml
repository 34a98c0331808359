# docker compose -f docker/compose.yaml up --build
# SUMO's port has no authentication, so it is on a network with no way in or out.
x-image: &image
  build:
    context: ..
    dockerfile: docker/Dockerfile
  networks: [private]

services:
  sumo:
    <<: *image
    # The first command only writes the scenario's files. Mount your own in their place.
    entrypoint:
      - sh
      - -c
      - >-
        rm -rf town && mpcontrol run town --controller fixed-time --end 3600 --out town
        && exec sumo -c town/town.sumocfg --remote-port 8813

  controller:
    <<: *image
    command: [serve, --host, sumo, --port, "8813", --wait, "300", --metrics-port, "9100"]
    depends_on: [sumo]
    stop_grace_period: 60s
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request as web; web.urlopen("http://127.0.0.1:9100/healthz")
      interval: 10s
      start_period: 300s

networks:
  private:
    internal: true
