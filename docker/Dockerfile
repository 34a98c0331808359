# From the repository's root: docker build -f docker/Dockerfile -t mpcontrol .
ARG BASE=debian:bookworm-slim
FROM ${BASE}

RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        python3 python3-venv libx11-6 libxext6 libxrender1 libgl1 libexpat1 libatomic1 \
    && rm -rf /var/lib/apt/lists/*

COPY pyproject.toml constraints.txt README.md /src/
COPY mpcontrol /src/mpcontrol
COPY sumo_scenarios /src/sumo_scenarios
RUN python3 -m venv /opt/mpcontrol \
    && /opt/mpcontrol/bin/pip install --no-cache-dir -c /src/constraints.txt /src \
    && rm -rf /src \
    && /opt/mpcontrol/bin/mpcontrol doctor \
    && useradd --create-home --uid 1000 mpcontrol

ENV PATH=/opt/mpcontrol/bin:$PATH
USER 1000
WORKDIR /home/mpcontrol
RUN mpcontrol doctor
ENTRYPOINT ["mpcontrol"]
CMD ["--help"]
