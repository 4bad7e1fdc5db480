# Where the package keeps what launch.sh needs. Only root may write the archive, since root's commands run from it too.
jar=/usr/share/oled-gateway/oled-gateway.jar
options=/usr/share/oled-gateway/jvm.options
archives=/var/cache/oled-gateway

# So that commands and the archive use the service's Java. The file is written for systemd, so it is read, not run.
setting() {
    sed -n "s/^[[:space:]]*$1[[:space:]]*=[[:space:]]*//p" /etc/default/oled-gateway 2>/dev/null |
        sed -n -e 's/[[:space:]]*$//' -e 's/^"\(.*\)"$/\1/' -e "s/^'\(.*\)'\$/\1/" -e '$p'
}
chosen=$(setting JAVA_HOME)
JAVA_HOME=${chosen:-${JAVA_HOME-}}
OLED_JAVA_FLAGS=${OLED_JAVA_FLAGS:-$(setting OLED_JAVA_FLAGS)}
