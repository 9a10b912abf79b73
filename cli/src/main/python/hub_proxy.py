"""The configurable-http-proxy package, with limits that fit a class.

By default it passes on ten requests at a time, for 20 seconds each. Every student whose server is
starting holds one open, so ten who log in together would stall all the others.
"""

from importlib import import_module

from tornado.httpclient import AsyncHTTPClient

if __name__ == "__main__":
    AsyncHTTPClient.configure(None, max_clients=400, defaults={"request_timeout": 180})
    import_module("configurable_http_proxy.cli").main()
