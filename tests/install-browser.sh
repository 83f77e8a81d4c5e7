#!/bin/sh
# Installs Chromium for the browser tests where that needs no password, and says so when it cannot.
has_browser() {
    for name in chromium chromium-browser google-chrome; do
        command -v "$name" >/dev/null && return
    done
    return 1
}

if ! has_browser && [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "Installing Chromium for the browser tests"
    apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium >/dev/null
fi
has_browser || echo "Chromium is not on PATH and could not be installed: THE BROWSER TESTS WILL BE SKIPPED."
