package org.oledgateway.web.http;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoutesTest {
    @Test
    void aFifthSlowChangeIsRefusedWhileQuickRoutesGoOn() throws Exception {
        var entered = new CountDownLatch(4);
        var finish = new Semaphore(0);
        var routes = new Routes();
        routes.quick("GET status", request -> Reply.DONE);
        routes.slow("POST alert", request -> {
            entered.countDown();
            finish.acquireUninterruptibly();
            return Reply.DONE;
        });
        Callable<Reply> alert = () -> routes.find("POST", "alert", null).answer(new byte[0]);
        ExecutorService clients = Executors.newCachedThreadPool();
        List<Future<Reply>> running =
                Stream.generate(() -> clients.submit(alert)).limit(4).toList();
        entered.await();

        assertThrows(Refusal.class, alert::call);
        assertSame(Reply.DONE, routes.find("GET", "status", null).answer(new byte[0]));

        finish.release(5);
        for (Future<Reply> reply : running) {
            assertSame(Reply.DONE, reply.get());
        }
        assertSame(Reply.DONE, alert.call());
        clients.shutdown();
    }
}
