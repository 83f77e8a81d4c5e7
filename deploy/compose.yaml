name: gearbox-tutor
services:
  tutor:
    build: {context: .., dockerfile: deploy/Dockerfile}
    env_file: .env
    environment: {GEARBOX_DATA_DIR: /data, GEARBOX_HOST: 0.0.0.0, GEARBOX_PORT: "8080"}
    # For the reverse proxy alone.
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["data:/data"]
    restart: unless-stopped
    stop_grace_period: 30s
    init: true
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 1500m
    logging: {driver: local}
volumes:
  data:
