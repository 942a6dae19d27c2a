# shellcheck shell=bash

# Settings that keep Luanti off the network.
luanti_config() {
    printf '%s\n' 'bind_address = 127.0.0.1' 'ipv6_server = false' 'server_announce = false' \
        'serverlist_url =' 'contentdb_url =' 'update_information_url ='
}
