package gnmodel.host.cli;

import gnmodel.api.Channel;
import gnmodel.api.Pump;
import gnmodel.api.Span;
import gnmodel.api.Units;
import gnmodel.api.network.PairEstimate;
import gnmodel.api.qot.ChannelQuality;
import gnmodel.api.qot.QotReport;
import gnmodel.api.study.Goal;
import gnmodel.api.study.LinkOptimum;
import gnmodel.api.study.NetworkOptimum;
import gnmodel.host.output.Column;
import gnmodel.host.output.Facts;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Table;
import gnmodel.host.output.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Prints what {@code optimize} has found. */
final class OptimumListing {
    private OptimumListing() {}

    static void print(Session session, Printer printer, String name, LinkOptimum best) {
        QotReport report = best.report();
        QotReport flat = best.flatReport();
        List<Span> spans = best.link().link().spans();
        double sumW =
                best.spectrum().channels().stream().mapToDouble(Channel::powerW).sum();
        IntToDoubleFunction totalW =
                s -> Arrays.stream(spans.get(s).launchPowersW(best.spectrum())).sum();
        Table<Integer> launches = new Table<>(
                List.of(
                        Column.<Integer>number("span", "span", "", 0, s -> s + 1),
                        Column.<Integer>number(
                                "count", "count", "", 0, s -> spans.get(s).count()),
                        Column.<Integer>number(
                                "power_offset_db", "offset", "dB", 2, s -> Units.toDb(totalW.applyAsDouble(s) / sumW)),
                        Column.<Integer>number(
                                "total_dbm", "total", "dBm", 2, s -> Units.toDbm(totalW.applyAsDouble(s))),
                        Column.<Integer>data(
                                "pumps_mw",
                                s -> spans.get(s).pumps().stream()
                                        .map(pump -> pump.powerW() * 1e3)
                                        .toList())),
                IntStream.range(0, spans.size()).boxed().toList());
        double gainDb = report.worst().gsnrDb() - flat.worst().gsnrDb();
        Facts facts = session.facts(report)
                .with("name", name)
                .with("worst_gsnr_db", report.worst().gsnrDb())
                .with("capacity_tbps", report.capacityBps() / 1e12)
                .with("flat_worst_gsnr_db", flat.worst().gsnrDb())
                .with("flat_capacity_tbps", flat.capacityBps() / 1e12)
                .with("binding_limits", best.bindingLimits())
                .with("spans", launches.json());
        printer.say(name + ", optimised with " + session.describe(report));
        printer.say("");
        launches.lines().forEach(printer::say);
        for (int s = 0; s < spans.size(); s++) {
            for (Pump pump : spans.get(s).pumps()) {
                printer.say("Span " + (s + 1) + ", pump at " + Values.fixed(pump.frequencyHz() / 1e12, 1) + " THz: "
                        + Values.fixed(pump.powerW() * 1e3, 1) + " mW");
            }
        }
        printer.say("");
        printer.result(
                facts,
                "channels",
                new Table<>(
                        List.of(
                                Column.<ChannelQuality>number("channel", "ch", "", 0, channel -> channel.index() + 1),
                                Column.<ChannelQuality>number(
                                        "frequency_thz",
                                        "frequency",
                                        "THz",
                                        4,
                                        channel -> channel.channel().frequencyHz() / 1e12),
                                Column.<ChannelQuality>number(
                                        "power_dbm",
                                        "power",
                                        "dBm",
                                        2,
                                        channel -> Units.toDbm(channel.channel().powerW())),
                                Column.<ChannelQuality>number("gsnr_db", "GSNR", "dB", 2, ChannelQuality::gsnrDb)),
                        report.channels()));
        printer.say("");
        printer.say("Worst GSNR: " + Values.fixed(report.worst().gsnrDb(), 2) + " dB, a gain of "
                + Values.fixed(gainDb, 2) + " dB over the best flat launch");
        printer.say("Capacity: " + Values.fixed(report.capacityBps() / 1e12, 2) + " Tb/s, a gain of "
                + Values.fixed(100 * (report.capacityBps() / flat.capacityBps() - 1), 2) + "%");
        (best.bindingLimits().isEmpty() ? List.of("nothing") : best.bindingLimits())
                .forEach(limit -> printer.say("Limited by " + limit));
    }

    static void print(Printer printer, NetworkOptimum best, Goal goal) {
        double[] gainsDb = best.gainsDb();
        PairEstimate least = best.leastGaining();
        printer.result(
                new Facts()
                        .with("model", best.model().name())
                        .with("model_version", best.model().version())
                        .with("pairs", gainsDb.length)
                        .with("mean_gain_db", best.meanGainDb())
                        .with("least_gain_db", gainsDb[0])
                        .with("least_source", least.source())
                        .with("least_destination", least.destination()),
                "amplifiers",
                DesignCommand.amplifiers(best.network()));
        printer.say("");
        printer.say("The " + (goal == Goal.CAPACITY ? "mean" : "worst") + " GSNR of " + gainsDb.length + " pairs gains "
                + Values.fixed(best.meanGainDb(), 2) + " dB in the mean, by "
                + best.model().name());
        printer.say("Least gain: " + Values.fixed(gainsDb[0], 2) + " dB, from " + least.source() + " to "
                + least.destination());
    }
}
