package interleave.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JepsenTest {
  private static final History MEANT =
      History.parse("0 r.write(1)\n1 r.cas(1, 2)\n1 r:true\n2 r.read()\n2 r:nil");

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        INFO  jepsen.util - 0\t:invoke\t:write\t1
        INFO  jepsen.util - 1   :invoke :cas    [1 2]
        INFO  jepsen.util - :nemesis\t:info\t:start\t"Cut off #[:n1]"
        INFO  jepsen.util - 2\t:invoke\t:write\t9
        INFO  jepsen.util - 2\t:fail\t:write\t9\tno leader (yet
        INFO  jepsen.util - 0\t:info\t:write\t:timed-out
        INFO  jepsen.util - 1\t:ok\t:cas\t[1 2]
        INFO  jepsen.util - 2\t:invoke\t:read\tnil
        INFO  jepsen.util - 2\t:ok\t:read\tnil
        """,
        """
        lein test sample
        INFO [2020-01-01 10:00:00,001] jepsen test runner - jepsen.core Running test
        {:name "sample"}
        INFO [2020-01-01 10:00:00,002] jepsen worker 0 - jepsen.util 0\t:invoke\t:write\t1
        WARN [2020-01-01 10:00:00,003] jepsen worker 0 - jepsen.core Process 0 crashed
        java.net.SocketTimeoutException: Read timed out
        \tat sample.Client.write(Client.java:1)
        2020-01-01 10:00:00,004{GMT}\tINFO\t[jepsen worker 1] jepsen.util: 1\t:invoke\t:cas\t[1 2]
        INFO [2020-01-01 10:00:00,005] jepsen worker 1 - jepsen.print 1\t:ok\t:cas\t[1 2]
        INFO  jepsen.util - 2\t:invoke\t:read\tnil
        INFO  jepsen.util - 2\t:ok\t:read\tnil
        INFO  jepsen.core - Analysis invalid. The prefix was:
        2\t:invoke\t:read\tnil
        """,
        """
        0 :invoke :write 1
        1 :invoke :cas [1 2]
        1 :ok :cas [1 2]
        2 :invoke :read 7
        2 :ok :read nil
        """,
        """
        ; a comment ]
        [{:process 0, :type :invoke, :f :write, :value 1}
         {:value [1 2] :f :cas :type :invoke :process 1 :time 99999999999}
         {:process :nemesis, :type :info, :f :start, :value {"n1" #{"n2"}}}
         #_{:process 0, :type :ok, :f :write, :value 1}
         {:process 0, :type :info, :f :write,
          :error "a \\"quoted\\" ]", :at #inst "2020-01-01", :by #object[a.B 0x6d06d69c "b"]}
         {:process 1, :type :ok, :f :cas, :value [1 2]}
         {:process 2, :type :invoke, :f :read, :value 4} {:process 2, :type :ok, :f :read}]
        """,
        """
        [{"process": 0, "type": "invoke", "f": "write", "value": 1},
         {"process": "nemesis", "type": "info", "f": "start", "value": {"n1": ["}\\""]}},
         {
           "value": [1, 2], "f": "cas", "type": "invoke", "process": 1
         },
         {"process": 1, "type": "ok", "f": "cas", "value": [1, 2]},
         {"process": 2, "type": "invoke", "f": "read"}, {"process": 2, "type": "ok", "f": "read"}]
        """,
        """
        {"index":0,"process":0,"type":":invoke","f":":write","value":1}
        {"process":1,"type":"invoke","f":"cas","value":[1,2]}
        {"process":1,"type":"ok","f":"cas","value":[1,2]}
        {"process":2,"type":"invoke","f":"read","value":null}
        {"process":2,"type":"ok","f":"read","value":null}
        """,
        """
        0 :invoke :write 1
        WARN jepsen.core - Process 0 crashed
        1 :invoke :cas [1 2]
        1 :ok :cas [1 2]
        2 :invoke :read nil
        2 :ok :read nil
        """,
        """
        #jepsen.history.Op{:process 0, :type :invoke, :f :write, :value 1N}
        {:process\u00A01, :type :invoke, :f :cas, :value (1 2), :extra #:a{:b 1}}
        {:process 1, :type :ok, :f :cas, :value [1 2]}
        {:process 2, :type :invoke, :f :read, :value nil}
        {:process 2, :type :ok, :f :read, :value nil}
        """
      })
  void everyLayoutReadsTheSame(String text) {
    assertThat(History.parse(text)).isEqualTo(MEANT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{:process :c1 :type :invoke :f :read}",
        "{:process \"c1\" :type :invoke :f :read}",
        "{:process c1 :type :invoke :f :read}",
        ":c1 :invoke :read nil",
        "INFO jepsen.util - c1 :invoke :read nil",
        "INFO jepsen.util - \"c1\" :invoke :read nil",
        "{\"process\":\"c1\",\"type\":\"invoke\",\"f\":\"read\"}"
      })
  void aNamedProcessIsAClient(String text) {
    assertThat(History.parse(text)).hasToString("c1 r.read()");
  }

  @Test
  void processesThatPrintAlikeStayApart() {
    assertThat(History.parse("1 :invoke :read nil\n\"1\" :invoke :read nil").threads()).hasSize(2);
  }

  @Test
  void aProcessThatGoesOnAfterInfoIsANewThread() {
    assertThat(
            History.parse(
                "0 :invoke :write 1\n0 :info :write 1\n0 :invoke :read nil\n0 :ok :read 0"))
        .hasToString("0 r.write(1)\n0-2 r.read()\n0-2 r:0");
  }

  @Test
  void keyedValuesAreSeparateRegisters() {
    assertThat(History.parse("0 :invoke :write [5 1]\n1 :invoke :read [6 nil]\n1 :ok :read [6 0]"))
        .hasToString("0 r[5].write(1)\n1 r[6].read()\n1 r[6]:0");
  }

  @Test
  void aRunInWhichNothingTookEffectHasNoCalls() {
    assertThat(History.parse("[{:process :nemesis, :type :info, :f :kill}]").calls()).isEmpty();
    assertThat(History.parse("0 :invoke :write 1\n0 :fail :write 1").calls()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          []                                              | Line 1: There are no events
          [{:process :nemesis :type :invoke :f :read}]    | Line 1: There are no events
          [{:process 0 :type :invoke :f :read}/           | Line 1: The text ends inside a value
          [{:process 0 :type :invoke :f :read}]/[]        | Line 2: There is more after
          [{:process 0 :type :invoke :f :read})           | Line 1: A closing bracket
          [/{:process 0/:type :ok :f :read}]              | Line 2: This response has no call
          [/{:process 0 :type :invoke}]                   | Line 2: This entry has no :f
          [/{:type :invoke :f :read}]                     | Line 2: This entry has no :process
          [/{:process 0 :process 1}]                      | Line 2: A map has the key :process twice
          [/{:process 1x}]                                | Line 2: This is not valid EDN
          [/7]                                            | Line 2: Expected an EDN map
          [{:process "Nemesis" :type :ok :f :read}]       | Line 1: This response has no call
          [{:process :nemesis {:process 0} {:process 0}}] | Line 1: This entry has other entries
          [{"process":0,"type":"ok","f":"read","result":7}] | Line 1: This entry has :result but no
          0 :invoke :read nil/INFO jepsen.util - bob INVOKE READ nil | Line 2: This may be an entry
          0 :invoke :read nil/INFO jepsen.util - {"process":0}       | Line 2: This may be an entry
          0 :invoke :append 1                             | Line 1: Unknown method :append
          0 :invoke :cas 1                                | Line 1: The value of :cas must be
          0 :invoke :write 1/0 :done :write 1             | Line 2: The type is :done
          0 :invoke :write 1/0 :ok :write 2               | Line 2: This response is for write(2)
          0 :invoke :write 1/0 :ok :read 1                | Line 2: This response is for :read
          0 :invoke :read nil/0 :ok :read                 | Line 2: This entry has no value
          0 :invoke :read nil/0 :ok :read 1 2             | Line 2: Expected one value
          INFO jepsen.util - 0 :invoke :read nil/rubbish  | Line 2: Expected a process
          [{:process :a :type :info :f :start}]           | Line 1: Unknown method :start
          0 :invoke :add [1 5]/1 :invoke :read nil/1 :ok :read [1 #{5}] | Line 3: It is unclear whether
          c1 invoke read nil/1 :invoke :read nil          | Line 1: This may be an entry
          0 :invoke :read nil/#a.Op{:process 0, :type :ok, :f :read} | Line 2: Expected a process
          0 :invoke :read nil/INFO a.b - Analysis/1 :invoke :read nil | Line 3: This may be
          0 :info :write 1                                | Line 1: This response has no call
          0 :invoke :acquire :a                           | Line 1: The value of :acquire must be
          0 :invoke :read [1 nil]/0 :ok :read [2 0]       | Line 2: This response is for the key 2
          0 :invoke :write [1 5]/1 :invoke :read [1 5]    | Line 2: It is unclear whether
          :nemesis :info :start nil 0 :invoke :read nil   | Line 1: This line seems to hold two
          0 :invok :read nil/1 :invoke :read nil          | Line 1: This may be an entry
          0 :invoke :read nil/INFO a.b - 0 :ok :read 9    | Line 2: This may be an entry
          INFO jepsen.util - 0 :invoke :read nil/WARN a.b - Slow/0 :ok :read 9     | Line 3: This may be
          INFO jepsen.util - 0 :invoke :read nil/INFO a.b - Analysis/0 :ok :read 9 | Line 3: This may be
          0 :invoke :read nil/INFO a.b - {:process 0, :type :ok, :f :read}         | Line 2: This may be
          [{"process":0,"type":"invoke","f":"read"},/     | Line 1: The array has no closing
          [{"process":0,"type":"invoke","f":"read"},/7]   | Line 2: Expected an object
          [{"process":0,"type":"invoke","f":"read"}]/[]   | Line 2: There is more after
          [/{"process":0,"process":1}]                    | Line 2: An object has the key process twice
          [/{"process":0 "type":"ok"}]                    | Line 2: This entry is not valid JSON
          [/{"process":0,/"type":"ok","f":"read"}]        | Line 2: This response has no call
          INFO jepsen.util - 0 :inv                       | Line 1: Expected a process
          INFO jepsen.util - 0x :invoke :read nil         | Line 1: Expected a process
          """)
  void namesTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> History.parse(text.replace('/', '\n')))
        .isInstanceOf(HistoryFormatException.class)
        .hasMessageStartingWith(message);
  }
}
