package gnmodel.host.cli;

import gnmodel.api.Modulation;
import gnmodel.api.Spectrum;
import gnmodel.api.input.Result;
import gnmodel.api.input.Warning;
import gnmodel.api.io.Formats;
import gnmodel.api.io.LinkFile;
import gnmodel.api.io.Source;
import gnmodel.api.listing.CalibrationListings;
import gnmodel.api.network.Network;
import gnmodel.api.qot.AmplifiedLink;
import gnmodel.api.study.Calibration;
import gnmodel.api.study.Calibrator;
import gnmodel.api.study.Reading;
import gnmodel.api.study.Residual;
import gnmodel.host.output.Plot;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fit a link or a network to what its receivers read, and predict other lightpaths.",
        footer = "%nExample: gnmodel calibrate examples/network.json examples/readings.csv --save calibrated.json")
final class CalibrateCommand extends Subcommand {
    @Mixin
    NetworkOptions options;

    @Parameters(index = "1", paramLabel = "MEASURED.csv", description = "One reading a row, in gsnr_db, q_db or ber.")
    Path measured;

    @Option(
            names = "--predict",
            paramLabel = "OTHERS.csv",
            description = "Print predictions for such a table without readings.")
    @Nullable
    Path others;

    @Option(
            names = "--modulation",
            paramLabel = "FORMAT",
            description = "Turns Q and BER into GSNR, such as 16qam; the channels' by default.")
    @Nullable
    String modulation;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the calibrated link file or topology.")
    @Nullable
    Path save;

    @Mixin
    PlotOption plot;

    @Override
    protected void execute(Printer printer) {
        Formats formats = session.service(Formats.class);
        Calibrator calibrator = session.service(Calibrator.class);
        List<Reading> readings = session.take(formats.readReadings(Source.of(measured), true));
        Optional<List<Reading>> questions =
                Optional.ofNullable(others).map(file -> session.take(formats.readReadings(Source.of(file), false)));
        Optional<LinkFile> link = options.asLink(session);
        if (link.isPresent()) {
            Calibration<AmplifiedLink> fit = fit(progress -> calibrator.calibrate(
                    session.estimator(), link.get().link(), modulated(link.get().spectrum()), readings, progress));
            show(printer, fit, questions);
            session.save(
                    save, out -> formats.writeLink(LinkFile.of(link.get().name(), fit.fitted(), fit.spectrum()), out));
        } else {
            Network network = options.load(session);
            Spectrum load = modulated(options.spectrum(session, network.equipment()));
            Calibration<Network> fit =
                    fit(progress -> calibrator.calibrate(session.estimator(), network, load, readings, progress));
            show(printer, fit, questions);
            session.save(
                    save, out -> formats.writeNetwork(fit.fitted(), out, true).forEach(session.console()::warn));
            if (save != null) {
                session.console()
                        .warn(Warning.notice(
                                save.toString(),
                                "a topology cannot hold the transceivers' SNR, so use it with --as-built --transceiver-snr "
                                        + Values.fixed(fit.transceiverSnrDb().value(), 2)));
            }
        }
    }

    private <T> Calibration<T> fit(Function<DoubleConsumer, Result<Calibration<T>>> job) {
        return session.take(Faults.in(measured, () -> session.watched(job)));
    }

    private Spectrum modulated(Spectrum spectrum) {
        if (modulation == null) {
            return spectrum;
        }
        String name = modulation;
        Modulation format = Faults.in("--modulation", () -> Modulation.named(name));
        return spectrum.withEachChannel(channel -> channel.modulation(format));
    }

    private void show(Printer printer, Calibration<?> fit, Optional<List<Reading>> questions) {
        questions.ifPresentOrElse(
                asked -> printer.rows(CalibrationListings.predictions(fit, asked)),
                () -> printer.result(CalibrationListings.findings(fit)));
        CalibrationSummary.print(printer, fit);
        Function<ToDoubleFunction<Residual>, double[]> each =
                value -> fit.residuals().stream().mapToDouble(value).toArray();
        plot.save(() -> new Plot(
                        String.valueOf(measured.getFileName()), "Measured GSNR (dB)", "Expected less measured (dB)")
                .dots(
                        "Records",
                        each.apply(Residual::measuredDb),
                        each.apply(one -> one.recordedDb() - one.measuredDb()))
                .dots(
                        "Calibrated, without that reading",
                        each.apply(Residual::measuredDb),
                        each.apply(one -> one.predictedDb() - one.measuredDb())));
    }
}
