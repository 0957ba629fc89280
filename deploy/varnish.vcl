# Varnish 6 or later in front of Cerise. Set the backends and the purgers, and start each node with CERISE_VARNISH.
vcl 4.1;

import directors;
import std;

probe health {
  .url = "/health";
  .interval = 1s;
  .window = 2;
  .threshold = 2;
  .initial = 2;
}

backend node1 { .host = "127.0.0.1"; .port = "3001"; .probe = health; }
backend node2 { .host = "127.0.0.1"; .port = "3002"; .probe = health; }

# The nodes' own addresses.
acl purgers { "127.0.0.1"; }

sub vcl_init {
  new nodes = directors.round_robin();
  nodes.add_backend(node1);
  nodes.add_backend(node2);
}

sub vcl_recv {
  set req.backend_hint = nodes.backend();

  # Varnish has added its client to X-Forwarded-For. If there is more, a proxy passed the request on, and the
  # address before the proxy's own is the visitor's.
  if (req.http.X-Forwarded-For ~ ",") {
    set req.http.X-Forwarded-For = regsub(req.http.X-Forwarded-For, ",[^,]*$", "");
    if (req.method == "BAN") {
      return (synth(403));
    }
  }

  if (req.method == "BAN") {
    if (client.ip !~ purgers || req.http.X-Cerise-Ban !~ "^[\w|-]+$") {
      return (synth(403));
    }
    ban("obj.http.X-Cerise-Keys ~ " + req.http.X-Cerise-Ban);
    return (synth(200));
  }

  if ((req.method != "GET" && req.method != "HEAD") || req.url ~ "^/(admin|rest|health)([/?]|$)") {
    return (pass);
  }

  # Parameters that only analytics read.
  if (req.url ~ "\?") {
    set req.url = regsuball(req.url, "(?<=[?&])(utm_\w+|gclid|gclsrc|gad_source|gbraid|wbraid|dclid|fbclid|msclkid|ttclid|srsltid|mc_cid|mc_eid|_ga|_gl)=[^&]*&?", "");
    set req.url = regsub(req.url, "[?&]$", "");
  }
  return (hash);
}

# A public page depends on its address and on these three cookies alone.
sub vcl_hash {
  hash_data(req.http.X-Forwarded-Proto + " ");
  if (req.http.Cookie ~ "(^|;) *store *=") {
    hash_data("store=" + regsub(req.http.Cookie, "^(?:.*?; *)??store *=([^;]*).*$", "\1"));
  }
  if (req.http.Cookie ~ "(^|;) *currency *=") {
    hash_data("currency=" + regsub(req.http.Cookie, "^(?:.*?; *)??currency *=([^;]*).*$", "\1"));
  }
  if (req.http.Cookie ~ "(^|;) *cerise_vary *=") {
    hash_data("vary=" + regsub(req.http.Cookie, "^(?:.*?; *)??cerise_vary *=([^;]*).*$", "\1"));
  }
}

sub vcl_backend_response {
  set beresp.grace = 0s;
  if (beresp.http.X-Cerise-Keys) {
    set beresp.ttl = std.duration(beresp.http.X-Cerise-Lifetime + "s", 0s);
    return (deliver);
  }
  if (beresp.status == 200 && beresp.http.Cache-Control ~ "immutable") {
    return (deliver);
  }
  set beresp.uncacheable = true;
  set beresp.ttl = 120s;
  return (deliver);
}

sub vcl_deliver {
  if (obj.hits > 0) {
    set resp.http.X-Cache = "HIT";
  }
  unset resp.http.X-Cerise-Keys;
  unset resp.http.X-Cerise-Lifetime;
}
